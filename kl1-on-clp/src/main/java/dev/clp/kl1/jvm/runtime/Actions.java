package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Variables;
import dev.clp.kl1.syntax.Position;

/** What compiled bodies leave to the machine. With free lists, that is all allocation too. */
public final class Actions {
  private Actions() {}

  public static long newVariable(Context context) {
    context.flush();
    return reloaded(context, context.store.newVariable());
  }

  /** As {@link Store#reuseCons}; a dropped list of 0 is none. */
  public static long cons(Context context, long dropped, long head, long tail) {
    context.flush();
    return reloaded(context, context.store.reuseCons(dropped, head, tail));
  }

  /** As {@link Store#reuseBlock}; a dropped block of 0 is none. */
  public static long newBlock(Context context, long dropped, long header) {
    context.flush();
    return reloaded(context, context.store.reuseBlock(dropped, header));
  }

  /** Fills a hole in an old cell that has been reused. Mostly the value is there already. */
  public static void fillOldHole(Context context, int hole, long value) {
    if (context.words[hole] != value) {
      storeInOldCell(context, hole, value);
    }
  }

  private static void storeInOldCell(Context context, int slot, long value) {
    // A loop keeps the top to itself, and the barrier needs one that is above the value.
    Memory memory = context.memory;
    if (Words.pointsInto(value, memory.area()) && Words.address(value) >= memory.top()) {
      memory.raiseTop(Words.address(value) + Words.PAIR_WORDS);
    }
    memory.storeAt(slot, value);
  }

  public static void markElement(Context context, long structure, long index) {
    context.store.markElement(structure, (int) index);
  }

  public static void collectList(Context context, long list) {
    context.machine.reclaimer().collectList(list);
  }

  public static void collectVector(Context context, long block) {
    context.machine.reclaimer().collectVector(block);
  }

  public static void collectValue(Context context, long term, int site) {
    if (!Words.isPointer(term) || !Words.isWhite(term)) {
      return;
    }
    context.flush();
    context.machine.reclaimer().collectValue(term, context.sites.collections.get(site));
    context.reload();
  }

  public static void unify(Context context, long left, long right, int site) {
    long value = Matching.deref(context, right);
    boolean isDone =
        Words.isVariable(value)
            ? !Words.isVariable(left) && bindQuickly(context, value, left)
            : bindQuickly(context, left, value);
    if (!isDone) {
      unifyInMachine(context, left, right, site);
    }
  }

  /** Binds a term that is itself a young, unbound variable to one that is none, if that is easy. */
  static boolean bindQuickly(Context context, long term, long value) {
    long[] words = context.words;
    if (!Words.isVariable(term)
        || Words.address(term) < context.ownFrom
        || Variables.value(words, term) != Variables.UNBOUND) {
      return false;
    }
    long waiters = Variables.waiters(words, term);
    if (waiters != Words.NIL && !context.wakeQuickly(waiters)) {
      return false;
    }
    Variables.bindYoung(words, term, value);
    return true;
  }

  public static void unifyInMachine(Context context, long left, long right, int site) {
    context.flush();
    if (Words.isVariable(right) || !context.unifier.bindIfUnbound(left, right)) {
      unifyAny(context, context.store.settle(left), context.store.settle(right), site);
    }
    context.reload();
  }

  /** Runs a built-in on {@link Context#values}. */
  public static void call(Context context, int site) {
    Sites.Call call = context.sites.calls.get(site);
    context.flush();
    for (int i = 0; i < call.builtin().inputs(); i++) {
      context.values[i] = context.store.settle(context.values[i]);
    }
    context.builtins.runInBody(call.builtin(), context.kinds.get(call.deferred()), context.values);
    context.reload();
  }

  private static void unifyAny(Context context, long left, long right, int site) {
    // The waiters of a variable may pass to one that should already be bound, and be due at once.
    if (!context.delayed.isEmpty() && Words.isVariable(context.store.deref(right))) {
      context.stop();
    }
    Position place = context.sites.unifications.get(site);
    if (!context.unifier.unify(left, right, place)) {
      context.failures.cannotUnify(place, left, right);
    }
  }

  /** An allocation wakes no goal, and replaces the words only if it passes the limit. */
  private static long reloaded(Context context, long result) {
    context.top = context.memory.top();
    if (context.top > context.limit || context.top > context.overrunAt) {
      context.reload();
    }
    return result;
  }
}
