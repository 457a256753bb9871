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

  static final class PutValue extends Op {
    private final int source;
    private final int target;
    private final Op next;

    PutValue(int source, int target, Op next) {
      this.source = source;
      this.target = target;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[target] = x[source];
      return next.run(emulator, x);
    }
  }

  static final class PutMarkedValue extends Op {
    private final int source;
    private final int target;
    private final Op next;

    PutMarkedValue(int source, int target, Op next) {
      this.source = source;
      this.target = target;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long black = Words.black(x[source]);
      x[source] = black;
      x[target] = black;
      return next.run(emulator, x);
    }
  }

  static final class PutVariable extends Op {
    private final int target;
    private final Op next;

    PutVariable(int target, Op next) {
      this.target = target;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[target] = emulator.store.newVariable();
      return next.run(emulator, x);
    }
  }

  static final class PutMarkedVariable extends Op {
    private final int target;
    private final Op next;

    PutMarkedVariable(int target, Op next) {
      this.target = target;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[target] = Words.black(emulator.store.newVariable());
      return next.run(emulator, x);
    }
  }

  static final class PutList extends Op {
    private final int target;
    private final int head;
    private final int tail;
    private final Op next;

    PutList(int target, int head, int tail, Op next) {
      this.target = target;
      this.head = head;
      this.tail = tail;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[target] = emulator.store.cons(x[head], x[tail]);
      return next.run(emulator, x);
    }
  }

  static final class PutReusedList extends Op {
    private final int dropped;
    private final int target;
    private final int head;
    private final int tail;
    private final Op next;

    PutReusedList(int dropped, int target, int head, int tail, Op next) {
      this.dropped = dropped;
      this.target = target;
      this.head = head;
      this.tail = tail;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[target] = emulator.store.reuseCons(x[dropped], x[head], x[tail]);
      return next.run(emulator, x);
    }
  }

  static final class PutVector extends Op {
    private final long header;
    private final int target;
    private final int[] elements;
    private final Op next;

    PutVector(long header, int target, int[] elements, Op next) {
      this.header = header;
      this.target = target;
      this.elements = elements;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      x[target] = fill(emulator.store, emulator.store.newBlock(header), x, elements);
      return next.run(emulator, x);
    }
  }

  static final class PutReusedVector extends Op {
    private final long header;
    private final int dropped;
    private final int target;
    private final int[] elements;
    private final Op next;

    PutReusedVector(long header, int dropped, int target, int[] elements, Op next) {
      this.header = header;
      this.dropped = dropped;
      this.target = target;
      this.elements = elements;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      long block = emulator.store.reuseBlock(x[dropped], header);
      x[target] = fill(emulator.store, block, x, elements);
      return next.run(emulator, x);
    }
  }

  static final class MarkElement extends Op {
    private final int structure;
    private final int index;
    private final Op next;

    MarkElement(int structure, int index, Op next) {
      this.structure = structure;
      this.index = index;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.store.markElement(x[structure], (int) x[index]);
      return next.run(emulator, x);
    }
  }

  static final class CollectList extends Op {
    private final int structure;
    private final Op next;

    CollectList(int structure, Op next) {
      this.structure = structure;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.machine.reclaimer().collectList(x[structure]);
      return next.run(emulator, x);
    }
  }

  static final class CollectVector extends Op {
    private final int structure;
    private final Op next;

    CollectVector(int structure, Op next) {
      this.structure = structure;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.machine.reclaimer().collectVector(x[structure]);
      return next.run(emulator, x);
    }
  }

  static final class CollectValue extends Op {
    private final int term;
    private final Position position;
    private final Op next;

    CollectValue(int term, Position position, Op next) {
      this.position = position;
      this.term = term;
      this.next = next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      emulator.machine.reclaimer().collectValue(x[term], position);
      return next.run(emulator, x);
    }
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
