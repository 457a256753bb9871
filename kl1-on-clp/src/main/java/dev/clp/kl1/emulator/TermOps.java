package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.syntax.Position;

/** The instructions that make, mark, collect and unify terms. */
final class TermOps {
  private TermOps() {}

  private static long fill(Store store, long block, long[] x, int[] elements) {
    for (int i = 0; i < elements.length; i++) {
      store.initialize(block, i, x[elements[i]]);
    }
    return block;
  }

  static Op putValue(int source, int target, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        x[target] = x[source];
        return next.run(emulator, x);
      }
    };
  }

  static Op putMarkedValue(int source, int target, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long black = Words.black(x[source]);
        x[source] = black;
        x[target] = black;
        return next.run(emulator, x);
      }
    };
  }

  static Op putVariable(int target, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        x[target] = emulator.store.newVariable();
        return next.run(emulator, x);
      }
    };
  }

  static Op putMarkedVariable(int target, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        x[target] = Words.black(emulator.store.newVariable());
        return next.run(emulator, x);
      }
    };
  }

  static Op putList(int target, int head, int tail, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        x[target] = emulator.store.cons(x[head], x[tail]);
        return next.run(emulator, x);
      }
    };
  }

  static Op putReusedList(int dropped, int target, int head, int tail, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        x[target] = emulator.store.reuseCons(x[dropped], x[head], x[tail]);
        return next.run(emulator, x);
      }
    };
  }

  static Op putVector(long header, int target, int[] elements, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        x[target] = fill(emulator.store, emulator.store.newBlock(header), x, elements);
        return next.run(emulator, x);
      }
    };
  }

  static Op putReusedVector(long header, int dropped, int target, int[] elements, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long block = emulator.store.reuseBlock(x[dropped], header);
        x[target] = fill(emulator.store, block, x, elements);
        return next.run(emulator, x);
      }
    };
  }

  static Op markElement(int structure, int index, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.store.markElement(x[structure], (int) x[index]);
        return next.run(emulator, x);
      }
    };
  }

  static Op collectList(int structure, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.machine.reclaimer().collectList(x[structure]);
        return next.run(emulator, x);
      }
    };
  }

  static Op collectVector(int structure, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.machine.reclaimer().collectVector(x[structure]);
        return next.run(emulator, x);
      }
    };
  }

  static Op collectValue(int term, Position position, Op next) {
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        emulator.machine.reclaimer().collectValue(x[term], position);
        return next.run(emulator, x);
      }
    };
  }

  static final class Unify extends Op {
    final int left;
    final int right;
    final Op next;
    private final Position position;

    Unify(int left, int right, Position position, Op next) {
      this.left = left;
      this.right = right;
      this.position = position;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      if (!Words.isVariable(x[right]) && emulator.unifier.bindIfUnbound(x[left], x[right])) {
        return next.run(emulator, x);
      }
      emulator.settle(left);
      emulator.settle(right);
      if (!emulator.unifier.unify(x[left], x[right], position)) {
        emulator.failures.cannotUnify(position, x[left], x[right]);
      }
      return next;
    }
  }
}
