package dev.clp.kl1.machine.goal;

import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/**
 * What a goal record stands for: a predicate, a process of the library, or one call of a built-in
 * in the source.
 */
public final class GoalKind {
  /**
   * The facts about a kind that messages need.
   *
   * @param mayWaitForEver whether a program can end normally while such a goal waits
   */
  public record Description(String name, @Nullable Position position, boolean mayWaitForEver) {
    /** That of a goal which has no source, and must not be left waiting. */
    public Description(String name) {
      this(name, null, false);
    }
  }

  private final long header;

  /** How many goals of this kind are suspended. The heap cannot tell: it drops the hopeless. */
  private long waiting;

  /** Whether its goals wait to be asked for a value, rather than for one. */
  private boolean isGenerator;

  private final int number;
  private final int arity;
  private final Description description;
  private final @Nullable NativeGoal nativeCode;

  GoalKind(int number, int arity, Description description, @Nullable NativeGoal nativeCode) {
    this.number = number;
    this.arity = arity;
    this.description = description;
    this.nativeCode = nativeCode;
    this.header = GoalRecords.header(number, arity);
  }

  /** Kinds are numbered from 0 in the order they were defined. */
  public int number() {
    return number;
  }

  public int arity() {
    return arity;
  }

  /** That of its records. */
  public long header() {
    return header;
  }

  public Description description() {
    return description;
  }

  /** The goal's code, or null if it is a KL1 predicate and its engine has the code. */
  public @Nullable NativeGoal nativeCode() {
    return nativeCode;
  }

  /** Every worker must be told this before any suspends a generator of this kind. */
  public void markAsGenerator() {
    isGenerator = true;
  }

  public boolean isGenerator() {
    return isGenerator;
  }

  public long waiting() {
    return waiting;
  }

  public void countWaiting(long change) {
    waiting += change;
  }
}
