package dev.clp.kl1.machine.goal;

import java.util.AbstractList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kinds of goal of one machine, by number. */
public final class GoalKinds extends AbstractList<GoalKind> {
  private GoalKind[] kinds = {};
  private int size;

  public GoalKind define(
      int arity, GoalKind.Description description, @Nullable NativeGoal nativeCode) {
    GoalKind kind = new GoalKind(size, arity, description, nativeCode);
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size + 1);
    }
    kinds[size++] = kind;
    return kind;
  }

  /** The number must be that of a kind. */
  @Override
  public GoalKind get(int number) {
    return kinds[number];
  }

  @Override
  public int size() {
    return size;
  }
}
