package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.IntegerOperation;

/** The instructions on integers. Each has a fast path for two that need no dereferencing. */
final class IntegerOps {
  private IntegerOps() {}

  private static boolean dereference(Emulator emulator, long[] x, int left, int right) {
    x[left] = emulator.store.deref(emulator.store.settle(x[left]));
    x[right] = emulator.store.deref(emulator.store.settle(x[right]));
    return Words.areIntegers(x[left], x[right]);
  }

  abstract static class Comparison extends Op {
    final int left;
    final int right;
    final Op alternative;
    final Op next;

    Comparison(int left, int right, Op alternative, Op next) {
      this.left = left;
      this.right = right;
      this.alternative = alternative;
      this.next = next;
    }

    final Op retryOrBlock(Emulator emulator, long[] x) {
      if (dereference(emulator, x, left, right)) {
        return this;
      }
      emulator.builtins.blockComparison(x[left], x[right]);
      return alternative;
    }
  }

  static final class Equal extends Comparison {

    Equal(int left, int right, Op alternative, Op next) {
      super(left, right, alternative, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrBlock(emulator, x);
      }
      return x[left] == x[right] ? next.run(emulator, x) : alternative;
    }
  }

  static final class NotEqual extends Comparison {

    NotEqual(int left, int right, Op alternative, Op next) {
      super(left, right, alternative, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrBlock(emulator, x);
      }
      return x[left] != x[right] ? next.run(emulator, x) : alternative;
    }
  }

  static final class LessThan extends Comparison {

    LessThan(int left, int right, Op alternative, Op next) {
      super(left, right, alternative, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrBlock(emulator, x);
      }
      return x[left] < x[right] ? next.run(emulator, x) : alternative;
    }
  }

  static final class NotLessThan extends Comparison {

    NotLessThan(int left, int right, Op alternative, Op next) {
      super(left, right, alternative, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrBlock(emulator, x);
      }
      return x[left] >= x[right] ? next.run(emulator, x) : alternative;
    }
  }

  /**
   * An operation that has an instruction to itself, with the call of its built-in for the cases
   * that wait or fail. Each has a class, so that running it takes one dispatch.
   */
  abstract static class Operation extends Op {
    final int left;
    final int right;
    final int result;
    final Op general;
    final Op next;

    Operation(int left, int right, int result, Op general, Op next) {
      this.left = left;
      this.right = right;
      this.result = result;
      this.general = general;
      this.next = next;
    }

    final Op retryOrGeneralize(Emulator emulator, long[] x) {
      return dereference(emulator, x, left, right) && x[right] != 0 ? this : general;
    }
  }

  static final class Add extends Operation {

    Add(int left, int right, int result, Op general, Op next) {
      super(left, right, result, general, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrGeneralize(emulator, x);
      }
      x[result] = IntegerOperation.add(x[left], x[right]);
      return next.run(emulator, x);
    }
  }

  static final class Subtract extends Operation {

    Subtract(int left, int right, int result, Op general, Op next) {
      super(left, right, result, general, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrGeneralize(emulator, x);
      }
      x[result] = IntegerOperation.subtract(x[left], x[right]);
      return next.run(emulator, x);
    }
  }

  static final class Multiply extends Operation {

    Multiply(int left, int right, int result, Op general, Op next) {
      super(left, right, result, general, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right])) {
        return retryOrGeneralize(emulator, x);
      }
      x[result] = IntegerOperation.multiply(x[left], x[right]);
      return next.run(emulator, x);
    }
  }

  static final class Divide extends Operation {

    Divide(int left, int right, int result, Op general, Op next) {
      super(left, right, result, general, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right]) || x[right] == 0) {
        return retryOrGeneralize(emulator, x);
      }
      x[result] = IntegerOperation.divide(x[left], x[right]);
      return next.run(emulator, x);
    }
  }

  static final class Modulo extends Operation {

    Modulo(int left, int right, int result, Op general, Op next) {
      super(left, right, result, general, next);
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.areIntegers(x[left], x[right]) || x[right] == 0) {
        return retryOrGeneralize(emulator, x);
      }
      x[result] = IntegerOperation.modulo(x[left], x[right]);
      return next.run(emulator, x);
    }
  }
}
