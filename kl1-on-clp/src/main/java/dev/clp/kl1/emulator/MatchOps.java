package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.machine.term.Store;
import java.util.Arrays;

/** The instructions that test terms and take them apart. */
final class MatchOps {
  private MatchOps() {}

  /** A test of one register. */
  abstract static class Test extends Op {
    final int register;
    final boolean isArgument;
    final Op alternative;

    Test(int register, boolean isArgument, Op alternative) {
      this.register = register;
      this.isArgument = isArgument;
      this.alternative = alternative;
    }

    /** Dereferences the register in place. An argument is the goal's only copy of its term. */
    final long tested(Emulator emulator, long[] x) {
      long term = x[register];
      if (Words.isVariable(term)) {
        term = isArgument ? emulator.store.consume(term) : emulator.store.deref(term);
        x[register] = term;
      }
      return term;
    }

    final Op reject(Emulator emulator, long term) {
      if (Words.isVariable(term)) {
        emulator.blockers.note(term);
      }
      return alternative;
    }
  }

  /** Its keys are in ascending order, each with the target of the same index. */
  static final class Switch extends Test {
    private static final int MAX_LINEAR_SEARCH = 8;

    private final Op onList;
    private final long[] keys;
    private final Op[] targets;

    Switch(int register, boolean isArgument, Op alternative, Op onList, long[] keys, Op[] targets) {
      super(register, isArgument, alternative);
      this.onList = onList;
      this.keys = keys;
      this.targets = targets;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long term = tested(emulator, x);
      if (Words.isCons(term)) {
        return onList.run(emulator, x);
      }
      int index = indexOf(emulator.store.key(term));
      return index >= 0 ? targets[index].run(emulator, x) : reject(emulator, term);
    }

    private int indexOf(long key) {
      if (keys.length > MAX_LINEAR_SEARCH) {
        return Arrays.binarySearch(keys, key);
      }
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] == key) {
          return i;
        }
      }
      return -1;
    }
  }

  static final class WaitList extends Test {
    private final Op next;

    WaitList(int register, boolean isArgument, Op alternative, Op next) {
      super(register, isArgument, alternative);
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long term = tested(emulator, x);
      return Words.isCons(term) ? next.run(emulator, x) : reject(emulator, term);
    }
  }

  /** Waits for a constant, a functor or a vector. */
  static final class WaitKey extends Test {
    private final long key;
    private final Op next;

    WaitKey(int register, boolean isArgument, Op alternative, long key, Op next) {
      super(register, isArgument, alternative);
      this.key = key;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long term = tested(emulator, x);
      return emulator.store.key(term) == key ? next.run(emulator, x) : reject(emulator, term);
    }
  }

  static final class IsInteger extends Test {
    private final Op next;

    IsInteger(int register, boolean isArgument, Op alternative, Op next) {
      super(register, isArgument, alternative);
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long term = tested(emulator, x);
      return Words.isInteger(term) ? next.run(emulator, x) : reject(emulator, term);
    }
  }

  /** The less common type tests. */
  static final class HasType extends Test {
    private final Opcode test;
    private final Op next;

    HasType(int register, boolean isArgument, Op alternative, Opcode test, Op next) {
      super(register, isArgument, alternative);
      this.test = test;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long term = tested(emulator, x);
      return accepts(emulator.store, term) ? next.run(emulator, x) : reject(emulator, term);
    }

    private boolean accepts(Store store, long term) {
      return switch (test) {
        case WAIT -> !Words.isVariable(term);
        case IS_ATOM -> Words.isSymbol(term);
        case IS_ATOMIC -> Words.isSymbol(term) || Words.isInteger(term);
        case IS_FLOAT -> store.isFloat(term);
        case IS_STRING -> store.isString(term);
        case IS_VECTOR -> store.isVector(term);
        default -> throw new IllegalStateException(test + " is no type test");
      };
    }
  }

  static final class WaitValue extends Op {
    private final int left;
    private final int right;
    private final Op alternative;
    private final Op next;

    WaitValue(int left, int right, Op alternative, Op next) {
      this.left = left;
      this.right = right;
      this.alternative = alternative;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.settle(left);
      emulator.settle(right);
      return emulator.unifier.areEqual(x[left], x[right]) ? next.run(emulator, x) : alternative;
    }
  }

  static final class ReadList extends Op {
    final int list;
    final int head;
    final int tail;
    final Op next;

    ReadList(int list, int head, int tail, Op next) {
      this.list = list;
      this.head = head;
      this.tail = tail;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long cell = x[list];
      long first = emulator.store.head(cell);
      x[tail] = emulator.store.tail(cell);
      x[head] = first;
      return next.run(emulator, x);
    }
  }

  static final class ReadElements extends Op {
    private final int structure;
    private final int[] elements;
    private final Op next;

    ReadElements(int structure, int[] elements, Op next) {
      this.structure = structure;
      this.elements = elements;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long block = x[structure];
      for (int i = 0; i < elements.length; i++) {
        x[elements[i]] = emulator.store.element(block, i);
      }
      return next.run(emulator, x);
    }
  }
}
