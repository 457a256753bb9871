package dev.clp.kl1.builtin;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.machine.Machine;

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
    Inputs inputs = new Inputs(machine.store());
    this.floats = new FloatOperations(machine, inputs);
    this.sequences = new SequenceOperations(machine, inputs);
    this.functors = new FunctorOperations(machine, inputs);
    this.order = new TermOrder(machine, inputs);
    this.control = new ControlOperations(machine, inputs);

    this.bitStrings = new BitStringOperations(machine, inputs);
    this.pdssControl = new PdssControl(machine, inputs);
    this.console = new Console(machine);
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
