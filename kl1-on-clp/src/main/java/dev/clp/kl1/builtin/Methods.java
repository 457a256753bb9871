package dev.clp.kl1.builtin;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.pdss.BitStrings;

/** The built-ins beyond integers, vectors and the merger, by family. */
final class Methods {
  private final FloatOperations floats;
  private final SequenceOperations sequences;
  private final FunctorOperations functors;
  private final TermOrder order;
  private final ControlOperations control;

  private final BitStringOperations bitStrings;
  private final PdssControl pdssControl;
  private final Console console;

  Methods(Machine machine) {
    Store store = machine.store();
    Inputs inputs = new Inputs(store);
    this.floats = new FloatOperations(inputs, machine.byteBlocks());
    this.sequences = new SequenceOperations(store, inputs, machine.byteBlocks());
    this.functors = new FunctorOperations(store, inputs, machine.byteBlocks());
    this.order = new TermOrder(machine, inputs);
    this.control = new ControlOperations(machine, inputs);

    this.bitStrings = new BitStringOperations(inputs, new BitStrings(store));
    this.pdssControl = new PdssControl(machine, inputs, store, machine.scheduler());
    this.console = new Console(machine, store);
  }

  /**
   * Sets the outputs, or returns false for a test that does not hold.
   *
   * @throws Refusal if an input is unbound or unsuitable
   */
  boolean run(Builtin builtin, long[] values) {
    switch (builtin.family()) {
      case FLOAT, SINGLE -> floats.run(builtin, values);
      case SEQUENCE -> sequences.run(builtin, values);
      case FUNCTOR -> functors.run(builtin, values);
      case ORDER -> {
        return order.run(builtin, values);
      }
      case CONTROL -> {
        return control.run(builtin, values);
      }

      case ANY_STRING -> {
        return bitStrings.run(builtin, values);
      }
      case PDSS_CONTROL -> pdssControl.run(builtin, values);
      case CONSOLE -> {
        return console.run(builtin, values);
      }
      case CORE -> throw new IllegalArgumentException(builtin + " is no method");
    }
    return true;
  }
}
