package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Arithmetic;
import dev.clp.kl1.machine.term.Variables;

/**
 * The slow paths of compiled guards. Those that meet an unbound variable note it as a blocker.
 *
 * <p>Reading may store a young pointer in an old cell, without the context's top being flushed. The
 * barrier needs only a top above the slice's base, and has one, because a young term is reached
 * from an old cell only after a store that did flush it.
 */
public final class Matching {
  private Matching() {}

  public static long deref(Context context, long term) {
    if (!Words.isVariable(term)) {
      return term;
    }
    if (context.isShared) {
      return context.store.deref(term);
    }
    long value = Variables.follow(context.words, term);
    return Words.isVariable(value) && value != term ? context.store.deref(term) : value;
  }

  /** Dereferences an element that the guard has read. */
  public static long resolve(Context context, long variable) {
    return blockIfUnbound(context, deref(context, variable));
  }

  /** Dereferences an argument. Without free lists, only an old variable is worth giving up. */
  public static long resolveArgument(Context context, long variable) {
    return Words.address(variable) >= context.ownFrom
        ? resolve(context, variable)
        : consumeArgument(context, variable);
  }

  /** Dereferences an argument, which is the goal's only copy of its term. */
  public static long consumeArgument(Context context, long variable) {
    return blockIfUnbound(context, context.store.consume(variable));
  }

  /** Notes the blocker, if any, of dereferenced operands that are not both integers. */
  public static void blockArithmetic(Context context, long left, long right) {
    blockIfUnbound(context, Arithmetic.blockerOf(left, right));
  }

  public static long head(Context context, long list) {
    return context.store.head(list);
  }

  public static long tail(Context context, long list) {
    return context.store.tail(list);
  }

  public static long element(Context context, long block, int index) {
    return context.store.element(block, index);
  }

  public static long header(Context context, long block) {
    return context.store.header(block);
  }

  public static boolean isFloat(Context context, long term) {
    return context.store.isFloat(term);
  }

  public static boolean isString(Context context, long term) {
    return context.store.isString(term);
  }

  public static boolean isVector(Context context, long term) {
    return context.store.isVector(term);
  }

  /** The instruction that a large switch leads to, for a term that is no list. */
  public static int lookUp(Context context, long term, int site, int otherwise) {
    return context.sites.switches.get(site).getOrDefault(context.store.key(term), otherwise);
  }

  public static boolean areEqual(Context context, long left, long right) {
    boolean areBound = !Words.isVariable(left) && !Words.isVariable(right);
    if (areBound && (!Words.isPointer(left) || Words.shape(left) != Words.shape(right))) {
      return left == right;
    }

    return context.unifier.areEqual(left, right);
  }

  /** Runs a built-in on {@link Context#values}. */
  public static boolean test(Context context, int site) {
    context.flush();

    boolean holds = context.builtins.runInGuard(context.sites.tests.get(site), context.values);
    context.reload();
    return holds;
  }

  private static long blockIfUnbound(Context context, long term) {
    if (Words.isVariable(term)) {
      context.blockers.note(term);
      if (!context.delayed.isEmpty() && Delegation.mayBeDelayed(context, term)) {
        context.wasMisled = true;
      }
    }
    return term;
  }
}
