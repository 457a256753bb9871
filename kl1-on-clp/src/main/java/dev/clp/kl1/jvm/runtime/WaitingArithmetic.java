package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Arithmetic;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalRecords;

/**
 * An operation on integers as a goal, whose arguments are its operands and its result. Only plain
 * success and waiting are handled here; the machine does all else.
 */
public final class WaitingArithmetic extends Code {
  private final IntegerOperation operation;
  private final int kindNumber;

  public WaitingArithmetic(IntegerOperation operation, GoalKind kind) {
    this.operation = operation;
    this.kindNumber = kind.number();
  }

  @Override
  public void start(Context context, int stackBytes, long[] arguments, int first) {
    long left = Matching.deref(context, arguments[first]);
    long right = Matching.deref(context, arguments[first + 1]);
    long result = arguments[first + 2];
    GoalKind kind = context.kinds.get(kindNumber);
    if (Words.areIntegers(left, right) && operation.domain().contains(right)) {
      long value = operation.apply(left, right);
      if (!operation.overflows(value) && Actions.bindQuickly(context, result, value)) {
        return;
      }
    } else if (canWaitQuickly(context, left, right)) {
      suspend(context, kind, left, right, result);
      return;
    }
    context.values[0] = left;
    context.values[1] = right;
    context.values[2] = result;
    context.runNative(kind, context.values);
  }

  /** Runs an operation in a body, whose dereferenced operands are not integers with a result. */
  public static long calculate(Context context, long left, long right, int site) {
    if (canWaitQuickly(context, left, right)) {
      long result = context.newVariable();
      suspend(
          context,
          context.kinds.get(context.sites.calls.get(site).deferred()),
          left,
          right,
          result);
      return result;
    }
    context.values[0] = left;
    context.values[1] = right;
    Actions.call(context, site);
    return context.values[2];
  }

  private static boolean canWaitQuickly(Context context, long left, long right) {
    context.ensureRoom();
    long blocker = Arithmetic.blockerOf(left, right);
    return Words.isVariable(blocker) && context.canSuspendQuicklyOn(blocker);
  }

  private static void suspend(Context context, GoalKind kind, long left, long right, long result) {
    long[] words = context.words;
    long goal = context.records.initialize(context.allocate(GoalRecords.wordsOf(kind)), kind);
    int first = GoalRecords.firstArgument(goal);
    words[first] = left;
    words[first + 1] = right;
    words[first + 2] = result;
    context.suspensions.suspendQuickly(words, kind, goal, Arithmetic.blockerOf(left, right));
  }
}
