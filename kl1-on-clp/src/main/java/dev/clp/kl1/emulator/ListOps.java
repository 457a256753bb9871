package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Store;

/**
 * The two sequences that every stream step runs, each as one op: take a list cell apart, and bind a
 * variable to a new one.
 */
final class ListOps {
  private ListOps() {}

  /** Joins a test to the {@code read_list} that follows it when it finds a list, if one does. */
  static Op readingList(int register, boolean isArgument, Op test, Op onList) {
    if (!(onList instanceof MatchOps.ReadList read) || read.list != register) {
      return test;
    }
    int head = read.head;
    int tail = read.tail;
    Op next = read.next;
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long term = MatchOps.tested(emulator, x, register, isArgument);
        if (!Words.isCons(term)) {
          return test;
        }
        Store store = emulator.store;
        long first = store.head(term);
        x[tail] = store.tail(term);
        x[head] = first;
        return next.run(emulator, x);
      }
    };
  }

  /** A {@code put_list}, reusing a cell or not, joined to the {@code unify} that may follow. */
  static Op putList(int dropped, int target, int head, int tail, Op next) {
    if (next instanceof TermOps.Unify unify && unify.right == target && unify.left != target) {
      return new SendList(dropped, head, tail, false, unify);
    }
    return dropped == SendList.NO_CELL
        ? TermOps.putList(target, head, tail, next)
        : TermOps.putReusedList(dropped, target, head, tail, next);
  }

  /** A {@code write_variable}, joined to the list that may follow with it as its tail. */
  static Op putVariable(int target, Op next) {
    return next instanceof SendList send && send.tail == target && !send.makesTail
        ? new SendList(send.dropped, send.head, send.tail, true, send.unify)
        : TermOps.putVariable(target, next);
  }

  static final class SendList extends Op {
    static final int NO_CELL = -1;

    private final int dropped;
    private final int head;
    private final int tail;
    private final boolean makesTail;
    private final TermOps.Unify unify;
    private final int variable;
    private final int list;
    private final Op next;

    private SendList(int dropped, int head, int tail, boolean makesTail, TermOps.Unify unify) {
      this.dropped = dropped;
      this.head = head;
      this.tail = tail;
      this.makesTail = makesTail;
      this.unify = unify;
      this.variable = unify.left;
      this.list = unify.right;
      this.next = unify.next;
    }

    @Override
    Op run(Emulator emulator, long[] x) {
      Store store = emulator.store;
      long rest = makesTail ? store.newVariable() : x[tail];
      x[tail] = rest;
      long cell =
          dropped == NO_CELL
              ? store.cons(x[head], rest)
              : store.reuseCons(x[dropped], x[head], rest);
      x[list] = cell;
      return emulator.unifier.bindIfUnbound(x[variable], cell) ? next.run(emulator, x) : unify;
    }
  }
}
