package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Terms;

/** The built-ins that make goals, and those on modules and predicates as data. */
final class ControlOperations {
  private final Machine machine;
  private final Scheduler scheduler;

  private final ByteBlocks blocks;
  private final Inputs inputs;
  private final RandomNumbers randomNumbers;

  ControlOperations(Machine machine, Inputs inputs) {
    this.machine = machine;
    this.scheduler = machine.scheduler();

    this.blocks = machine.byteBlocks();
    this.inputs = inputs;
    this.randomNumbers = new RandomNumbers(machine);
  }

  /** Returns false if the built-in is a test that does not hold. */
  boolean run(Builtin operation, long[] values) {
    switch (operation) {
      case IS_MODULE -> {
        return blocks.isModule(inputs.bound(values[0]));
      }
      case IS_PREDICATE -> {
        return blocks.isPredicate(inputs.bound(values[0]));
      }
      case PRIORITY -> pushAt(inputs.integer(values[2]), values);
      case LOWER_PRIORITY -> pushAt(scheduler.priority() - inputs.integer(values[2]), values);
      case NODE -> {
        GoalKind kind = kindOf(values[0]);
        long node = inputs.integer(values[2]);
        scheduler.pushOn(node, kind, inputs.arguments(values[1], kind.arity()));
      }
      case APPLY -> {
        GoalKind kind = kindOf(values[0]);
        scheduler.start(kind, inputs.arguments(values[1], kind.arity()));
      }
      case CURRENT_PRIORITY -> values[0] = scheduler.priority();
      case CURRENT_NODE -> {
        values[0] = scheduler.router().node();
        values[1] = scheduler.router().nodeCount();
      }
      case NEW_MODULE -> {
        long name = inputs.atom(values[0]);
        values[1] =
            machine.predicates().hasModule(Terms.atomName(name)) ? blocks.module(name) : name;
      }
      case NEW_PREDICATE -> values[3] = newPredicate(values);
      case NAME -> {
        long code = inputs.bound(values[0]);
        values[1] = blocks.isPredicate(code) ? blocks.predicateName(code) : moduleName(code);
      }
      case MODULE -> values[1] = blocks.module(blocks.moduleName(predicate(values[0])));
      case ARITY -> values[1] = blocks.arity(predicate(values[0]));
      case RANDOM_NUMBERS -> {
        long range = inputs.integer(values[0]);
        Inputs.require(range > 0, "the range must be positive");
        values[2] = randomNumbers.start(range, inputs.integer(values[1]));
      }
      default -> throw new IllegalArgumentException(operation + " is not for control");
    }
    return true;
  }

  private void pushAt(long priority, long[] values) {
    GoalKind kind = kindOf(values[0]);
    long possible = Math.max(0, Math.min(priority, Words.MAX_INTEGER));
    scheduler.pushAt(possible, kind, inputs.arguments(values[1], kind.arity()));
  }

  private long newPredicate(long[] values) {
    long module = moduleName(inputs.bound(values[0]));
    long name = inputs.atom(values[1]);
    long predicate = blocks.predicate(module, name, inputs.arity(values[2]));
    kindOf(predicate);
    return predicate;
  }

  private long moduleName(long module) {
    Inputs.require(blocks.isModule(module), "expected a module that the program has");
    return blocks.moduleName(module);
  }

  private long predicate(long term) {
    long value = inputs.bound(term);
    Inputs.require(blocks.isPredicate(value), "expected a predicate");
    return value;
  }

  private GoalKind kindOf(long term) {
    return Callees.find(machine, blocks.idOf(predicate(term)));
  }
}
