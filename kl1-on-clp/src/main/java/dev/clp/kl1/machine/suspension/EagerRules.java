package dev.clp.kl1.machine.suspension;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds deadlocks as they arise, from the MRB (Hirano et al., section 5). Nothing here collects.
 *
 * <p>An unbound variable is <em>lone</em> if a white path to it, other than that of a goal which
 * waits for it alone, is the only one that could bind it. It becomes so when one of its two white
 * paths is given up or is waited on. When the same happens to the last one, by a suspension, by a
 * unification with another lone variable or by {@code collect_value}, its waiters wait for ever.
 *
 * <p>The paper has a bit in the variable's cell for this. Here the word for the waiters tells: it
 * is a black pointer, or {@link #VOID} in the place of NIL. {@link Waiters} is never shown a {@code
 * VOID}, and forgetting that a variable is lone is always safe.
 *
 * <p>The rules need the exact colours of a run with free lists, where reading a shared structure
 * blackens the variables in it.
 */
public final class EagerRules {
  /**
   * Variables that nothing can bind.
   *
   * @param culprit the goal that has suspended, if that was the cause
   * @param place that of the clause or unification that was the cause, if it is known
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
  public record Finding(
      DeadlockCause cause,
      long[] variables,
      @Nullable GoalKind culprit,
      @Nullable Position place) {}

  private enum Watch {
    NONE,
    GOAL,
    MERGER
  }

  private static final long VOID = Words.T;

  private final Store store;
  private final Waiters waiters;
  private final WaitingGoals goals;
  private final Deque<Finding> findings = new ArrayDeque<>();
  private Consumer<Finding> listener = finding -> {};
  private @Nullable Position place;

  // Of the suspension that is under way.
  private final LongStack loneAfterwards = new LongStack();
  private @Nullable DeadlockCause suspensionCause;

  public EagerRules(Store store, WaitingGoals goals) {
    this.store = store;

    this.waiters = goals.waiters();
    this.goals = goals;
  }

  /** The listener is called within a reduction. It may allocate, unify and wake goals. */
  public void setListener(Consumer<Finding> listener) {
    this.listener = listener;
  }

  /** Tells where in the source the next unification or {@code collect_value} stands. */
  public void at(@Nullable Position position) {
    place = position;
  }

  /** A new variable that will have no other path. */
  public long newVoid() {
    long variable = store.newVariable();
    setLone(variable, true);
    return variable;
  }

  /** Gives up a white path to an unbound variable, and returns whether it was the last. */
  boolean giveUp(long variable) {
    boolean wasLone = isLone(variable);
    setLone(variable, true);
    return wasLone;
  }

  /** The rule at {@code collect_value}, for a white path to an unbound variable. */
  public void collect(long variable) {
    Watch watch = giveUp(variable) ? watchOf(variable) : Watch.NONE;
    if (watch != Watch.NONE) {
      note(
          watch == Watch.GOAL ? DeadlockCause.DROPPED_GOAL : DeadlockCause.DROPPED_MERGER,
          variable);
    }
  }

  /** The rule at unification. Returns whether the variable that remains must be made lone. */
  boolean beforeJoin(long from, long to) {
    boolean areWhite = Words.isWhite(from) && Words.isWhite(to);
    boolean becomesLone = areWhite && (isLone(from) || isLone(to));
    if (areWhite && isLone(from) && isLone(to)) {
      noteJoined(watchOf(from), watchOf(to), to);
    }
    setLone(from, false);
    setLone(to, false);
    return becomesLone;
  }

  /** The rule at suspension, for a goal that is about to wait for one variable. */
  void beforeSuspension(long variable) {
    if (Words.isWhite(variable)) {
      suspensionCause = isLone(variable) ? causeOfSuspension(variable) : null;
      loneAfterwards.push(variable);
    }
    setLone(variable, false);
  }

  /** A goal that waits for several variables may yet bind each, once another has woken it. */
  void beforeSuspension(Blockers blockers) {
    if (blockers.size() == 1) {
      beforeSuspension(blockers.get(0));
      return;
    }
    for (int i = 0; i < blockers.size(); i++) {
      if (Words.isWhite(blockers.get(i)) && isLone(blockers.get(i))) {
        loneAfterwards.push(blockers.get(i));
      }
      setLone(blockers.get(i), false);
    }
    if (loneAfterwards.size() == blockers.size()) {
      suspensionCause = causeOfSuspension(blockers.get(0));
    }
  }

  void afterSuspension(GoalKind kind) {
    // A generator waits to be asked, and then binds its variable itself.
    if (suspensionCause != null && !kind.isGenerator()) {
      long[] variables = new long[loneAfterwards.size()];
      Arrays.setAll(variables, loneAfterwards::get);
      findings.add(new Finding(suspensionCause, variables, kind, null));
    }
    while (!loneAfterwards.isEmpty()) {
      setLone(loneAfterwards.pop(), !kind.isGenerator());
    }
    suspensionCause = null;
    tellFindings();
  }

  /** To be called at the end of an operation, when the listener may begin another. */
  public void tellFindings() {
    place = null;
    while (!findings.isEmpty()) {
      Finding first = findings.remove();
      long[] all = new Cascade(store, goals, this).from(first.variables());
      listener.accept(new Finding(first.cause(), all, first.culprit(), first.place()));
    }
  }

  /** Leaves to a collection what an operation found before it failed. */
  public void forgetFindings() {
    place = null;
    findings.clear();
  }

  /** Decides anew whether an unbound variable is lone, when all colours are set from counts. */
  public void recount(long variable, int references) {
    long first = waiters.first(variable);
    boolean isWatched = Words.isTermBlock(first);
    setLone(variable, isWatched ? references == 2 && holdsAlone(first, variable) : references == 1);
  }

  /** Whether a waiter is a goal that waits for no other variable, and has a pointer of its own. */
  private boolean holdsAlone(long waiter, long variable) {
    if (waiters.goalOf(waiter) != waiter || goals.kindOf(waiter).isGenerator()) {
      return false;
    }
    for (long argument : goals.argumentsOf(waiter)) {
      if (Words.black(argument) == variable) {
        return true;
      }
    }
    return false;
  }

  private boolean isLone(long variable) {
    long first = waiters.first(variable);
    return first == VOID || (Words.isTermBlock(first) && !Words.isWhite(first));
  }

  void setLone(long variable, boolean isLone) {
    long first = waiters.first(variable);
    long unwatched = isLone ? VOID : Words.NIL;
    long watched = isLone ? Words.black(first) : Words.white(first);
    store.variables().recolourWaiters(variable, Words.isTermBlock(first) ? watched : unwatched);
  }

  private Watch watchOf(long variable) {
    if (goals.anyWaiter(variable, goal -> goals.relayOf(goal) != null)) {
      return Watch.MERGER;
    }
    return goals.anyWaiter(variable, goals::mustBeWoken) ? Watch.GOAL : Watch.NONE;
  }

  private DeadlockCause causeOfSuspension(long variable) {
    return switch (watchOf(variable)) {
      case NONE -> DeadlockCause.SUSPENDED_ON_VOID;
      case GOAL -> DeadlockCause.SUSPENDED_BESIDE_GOAL;
      case MERGER -> DeadlockCause.SUSPENDED_BESIDE_MERGER;
    };
  }

  private void noteJoined(Watch first, Watch second, long variable) {
    boolean hasVoid = first == Watch.NONE || second == Watch.NONE;
    boolean hasGoal = first == Watch.GOAL || second == Watch.GOAL;
    boolean hasMerger = first == Watch.MERGER || second == Watch.MERGER;
    if (hasGoal && hasMerger) {
      note(DeadlockCause.UNIFIED_GOAL_AND_MERGER, variable);
    } else if (hasGoal) {
      note(hasVoid ? DeadlockCause.UNIFIED_VOID_AND_GOAL : DeadlockCause.UNIFIED_GOALS, variable);
    } else if (hasMerger) {
      note(
          hasVoid ? DeadlockCause.UNIFIED_VOID_AND_MERGER : DeadlockCause.UNIFIED_MERGERS,
          variable);
    }
  }

  private void note(DeadlockCause cause, long variable) {
    findings.add(new Finding(cause, new long[] {variable}, null, place));
  }
}
