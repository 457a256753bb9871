package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Opcode;

/** The instructions on integers. Each has a fast path for two that need no dereferencing. */
final class IntegerOps {
  private IntegerOps() {}

  private static boolean dereference(Emulator emulator, long[] x, int left, int right) {
    x[left] = emulator.store.deref(emulator.store.settle(x[left]));
    x[right] = emulator.store.deref(emulator.store.settle(x[right]));
    return Words.areIntegers(x[left], x[right]);
  }

  static Op comparison(Opcode opcode, int left, int right, Op alternative, Op next) {
    boolean wanted = opcode == Opcode.EQUAL || opcode == Opcode.LESS_THAN;
    abstract class Comparison extends Op {
      final Op retryOrBlock(Emulator emulator, long[] x) {
        if (dereference(emulator, x, left, right)) {
          return this;
        }
        emulator.builtins.blockComparison(x[left], x[right]);
        return alternative;
      }
    }

    final class Equal extends Comparison {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right])) {
          return retryOrBlock(emulator, x);
        }
        return (x[left] == x[right]) == wanted ? next.run(emulator, x) : alternative;
      }
    }

    final class LessThan extends Comparison {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right])) {
          return retryOrBlock(emulator, x);
        }
        return (x[left] < x[right]) == wanted ? next.run(emulator, x) : alternative;
      }
    }

    return switch (opcode) {
      case EQUAL, NOT_EQUAL -> new Equal();
      case LESS_THAN, NOT_LESS_THAN -> new LessThan();
      default -> throw new IllegalArgumentException(opcode + " is no comparison");
    };
  }

  /**
   * An operation that has an instruction to itself. Each has a class, so that running it takes one
   * dispatch.
   *
   * @param general the call of its built-in, for the cases that wait or fail
   */
  static Op arithmetic(Opcode opcode, int left, int right, int result, Op general, Op next) {
    abstract class Arithmetic extends Op {
      final Op retryOrGeneralize(Emulator emulator, long[] x) {
        return dereference(emulator, x, left, right) && x[right] != 0 ? this : general;
      }
    }

    final class Add extends Arithmetic {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right])) {
          return retryOrGeneralize(emulator, x);
        }
        x[result] = IntegerOperation.add(x[left], x[right]);
        return next.run(emulator, x);
      }
    }

    final class Subtract extends Arithmetic {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right])) {
          return retryOrGeneralize(emulator, x);
        }
        x[result] = IntegerOperation.subtract(x[left], x[right]);
        return next.run(emulator, x);
      }
    }

    final class Multiply extends Arithmetic {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right])) {
          return retryOrGeneralize(emulator, x);
        }
        x[result] = IntegerOperation.multiply(x[left], x[right]);
        return next.run(emulator, x);
      }
    }

    final class Divide extends Arithmetic {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right]) || x[right] == 0) {
          return retryOrGeneralize(emulator, x);
        }
        x[result] = IntegerOperation.divide(x[left], x[right]);
        return next.run(emulator, x);
      }
    }

    final class Modulo extends Arithmetic {
      @Override
      Op run(Emulator emulator, long[] x) {
        if (!Words.areIntegers(x[left], x[right]) || x[right] == 0) {
          return retryOrGeneralize(emulator, x);
        }
        x[result] = IntegerOperation.modulo(x[left], x[right]);
        return next.run(emulator, x);
      }
    }

    return switch (opcode) {
      case ADD -> new Add();
      case SUBTRACT -> new Subtract();
      case MULTIPLY -> new Multiply();
      case DIVIDE -> new Divide();
      case MODULO -> new Modulo();
      default -> general;
    };
  }
}
