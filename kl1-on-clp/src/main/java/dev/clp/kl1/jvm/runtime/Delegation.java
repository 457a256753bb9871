package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Variables;

/**
 * Lets a goal whose outputs are variables with cells run as the variant that returns them, and
 * binds them afterwards. Without this, all descendants of a goal that had once been on the ready
 * stack would pay for variables.
 *
 * <p>No one may notice the delay. Other goals cannot, since they run only after the Java stack has
 * been emptied. The goal's own descendants could reach such a variable through their inputs: the
 * predicate's mode proves that they can only test it in a guard, and that guard is then run again.
 */
public final class Delegation {
  /** With more delayed variables than this, any blocker is taken for one of them. */
  private static final int MAX_SEARCHED = 16;

  private Delegation() {}

  /** Delays the binding of a goal's only output, if it is unbound. */
  public static boolean delayWatched(Context context, long output) {
    long variable = Matching.deref(context, output);
    if (Words.isVariable(variable)) {
      context.delayed.push(variable);
    }
    return Words.isVariable(variable);
  }

  /**
   * Delays the binding of an output if nothing waits for it, or else gives up the goal's earlier
   * outputs too.
   */
  public static boolean delayUnwatched(Context context, long output, int earlierOutputs) {
    long variable = Matching.deref(context, output);
    // Among workers a waiter can come at any time, and need not be woken at any particular one.
    boolean mayDelay =
        context.isShared
            ? Words.isVariable(variable)
            : Variables.isUnwatched(context.words, variable);
    if (mayDelay && !isAmongLatest(context.delayed, variable, earlierOutputs)) {
      context.delayed.push(variable);
      return true;
    }
    for (int i = 0; i < earlierOutputs; i++) {
      context.delayed.pop();
    }
    return false;
  }

  /** Binds the variables that were delayed last to the outputs of the call that has returned. */
  public static void bind(Context context, long firstOutput, int outputs, int site) {
    for (int output = outputs - 1; output >= 0; output--) {
      long value = output == 0 ? firstOutput : context.outputs[output];
      Actions.unify(context, context.delayed.pop(), value, site);
    }
  }

  static boolean mayBeDelayed(Context context, long variable) {
    LongStack delayed = context.delayed;
    return delayed.size() > MAX_SEARCHED || isAmongLatest(delayed, variable, delayed.size());
  }

  private static boolean isAmongLatest(LongStack variables, long variable, int count) {
    for (int i = variables.size() - count; i < variables.size(); i++) {
      if (Words.address(variables.get(i)) == Words.address(variable)) {
        return true;
      }
    }
    return false;
  }
}
