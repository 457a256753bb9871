package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.machine.term.Store;
import java.util.Arrays;

/** The instructions that test terms and take them apart. */
final class MatchOps {
  private static final int MAX_LINEAR_SEARCH = 8;

  private MatchOps() {}

  /** Dereferences a register in place. An argument is the goal's only copy of its term. */
  static long tested(Emulator emulator, long[] x, int register, boolean isArgument) {
    long term = x[register];
    if (Words.isVariable(term)) {
      term = isArgument ? emulator.store.consume(term) : emulator.store.deref(term);
      x[register] = term;
    }
    return term;
  }

  private static Op reject(Emulator emulator, long term, Op alternative) {
    if (Words.isVariable(term)) {
      emulator.blockers.note(term);
    }
    return alternative;
  }

  /** The keys are in ascending order, each with the target of the same index. */
  static Op switchOnTerm(
      int register, boolean isArgument, Op alternative, Op onList, long[] keys, Op[] targets) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long term = tested(emulator, x, register, isArgument);
        if (Words.isCons(term)) {
          return onList.run(emulator, x);
        }
        int index = indexOf(emulator.store.key(term));
        return index >= 0 ? targets[index].run(emulator, x) : reject(emulator, term, alternative);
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
    };
  }

  static Op waitList(int register, boolean isArgument, Op alternative, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long term = tested(emulator, x, register, isArgument);
        return Words.isCons(term) ? next.run(emulator, x) : reject(emulator, term, alternative);
      }
    };
  }

  /** Waits for a constant, a functor or a vector. */
  static Op waitKey(int register, boolean isArgument, Op alternative, long key, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long term = tested(emulator, x, register, isArgument);
        return emulator.store.key(term) == key
            ? next.run(emulator, x)
            : reject(emulator, term, alternative);
      }
    };
  }

  static Op isInteger(int register, boolean isArgument, Op alternative, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long term = tested(emulator, x, register, isArgument);
        return Words.isInteger(term) ? next.run(emulator, x) : reject(emulator, term, alternative);
      }
    };
  }

  /** The less common type tests. */
  static Op hasType(int register, boolean isArgument, Op alternative, Opcode test, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long term = tested(emulator, x, register, isArgument);
        return accepts(emulator.store, term)
            ? next.run(emulator, x)
            : reject(emulator, term, alternative);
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
    };
  }

  static Op waitValue(int left, int right, Op alternative, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.settle(left);
        emulator.settle(right);
        return emulator.unifier.areEqual(x[left], x[right]) ? next.run(emulator, x) : alternative;
      }
    };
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

  static Op readElements(int structure, int[] elements, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long block = x[structure];
        for (int i = 0; i < elements.length; i++) {
          x[elements[i]] = emulator.store.element(block, i);
        }
        return next.run(emulator, x);
      }
    };
  }
}
