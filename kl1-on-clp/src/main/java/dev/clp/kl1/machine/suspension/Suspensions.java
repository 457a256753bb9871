package dev.clp.kl1.machine.suspension;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalKinds;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Router;
import dev.clp.kl1.machine.shoen.Contexts;
import dev.clp.kl1.machine.shoen.GoalContext;
import dev.clp.kl1.machine.term.Variables;
import org.jspecify.annotations.Nullable;

/**
 * Suspends goals on variables, wakes them, and counts both. Nothing here collects.
 *
 * <p>The two methods named {@code quickly} are the commonest cases of the others, for compiled code
 * that keeps the heap's top to itself. They allocate nothing and need no barrier. They apply only
 * with one worker running, no free lists and no {@linkplain ReadyGoals#isManaged dispatcher}.
 */
public final class Suspensions {
  private final GoalRecords records;
  private final ReadyGoals ready;
  private final Contexts contexts;
  private final Waiters waiters;
  private final @Nullable EagerRules eagerRules;
  private Router router = Router.ALONE;
  private long count;

  public Suspensions(
      GoalRecords records,
      ReadyGoals ready,
      Contexts contexts,
      Waiters waiters,
      @Nullable EagerRules eagerRules) {
    this.records = records;
    this.ready = ready;
    this.contexts = contexts;
    this.waiters = waiters;
    this.eagerRules = eagerRules;
  }

  /** How many goals have been suspended. */
  public long count() {
    return count;
  }

  /** Adds another machine's count to this one's. */
  public void takeOverCount(Suspensions other) {
    count += other.count;
    other.count = 0;
  }

  public Router router() {
    return router;
  }

  /**
   * Makes this machine one of several nodes.
   *
   * @param owner the node to which the goals that it suspends must return, or else the first
   */
  public void connect(Router others, int owner) {
    router = others;
    waiters.setOwner(owner);
  }

  /** Suspends a goal until one unbound variable is bound. */
  public void suspend(GoalKind kind, long[] arguments, long variable) {
    if (eagerRules != null) {
      eagerRules.beforeSuspension(variable);
    }
    wake(waiters.addGoal(variable, beginWait(kind, arguments)));
    afterSuspension(kind);
  }

  /** Suspends the new record of a goal until any of its blockers is bound, and forgets those. */
  public void suspend(GoalKind kind, long goal, Blockers blockers) {
    if (eagerRules != null) {
      eagerRules.beforeSuspension(blockers);
    }
    beginWait(kind, goal, contexts.addWaitingRecord(kind, ready.priority()));
    if (blockers.size() == 1) {
      wake(waiters.addGoal(blockers.get(0), goal));
    } else {
      hookOnEach(goal, blockers);
    }
    blockers.clear();
    afterSuspension(kind);
  }

  /** Suspends a new record on an unwatched variable of the running time slice. */
  public void suspendQuickly(long[] words, GoalKind kind, long goal, long variable) {
    countWait(kind);
    GoalRecords.setContextWord(words, goal, ContextWords.plainWaiting(ready.priority()));
    Variables.setWaiters(words, variable, goal);
  }

  /**
   * Suspends a goal that makes the value of a variable on demand: it is woken as soon as another
   * goal waits for that variable. Returns false if one does already.
   */
  public boolean suspendGenerator(GoalKind kind, long[] arguments, long variable) {
    kind.markAsGenerator();
    if (Words.isTermBlock(waiters.first(variable))) {
      return false;
    }
    if (eagerRules != null) {
      eagerRules.beforeSuspension(variable);
    }
    wake(waiters.addGenerator(variable, beginWait(kind, arguments)));
    afterSuspension(kind);
    return true;
  }

  /** Hands the waiters of one unbound variable to another. No other worker may be running. */
  public void join(long from, long to, boolean movedLeadsOnTie) {
    boolean becomesLone = eagerRules != null && eagerRules.beforeJoin(from, to);
    if (waiters.first(from) != Words.NIL && waiters.first(to) != Words.NIL) {
      wake(waiters.takeGenerator(from));
      wake(waiters.takeGenerator(to));
    }
    waiters.transfer(from, to, movedLeadsOnTie);
    if (eagerRules != null) {
      eagerRules.setLone(to, becomesLone);
    }
  }

  /** Wakes a list of waiters. They are listed latest first, so will run earliest first. */
  public void wake(long firstWaiter) {
    for (long waiter = firstWaiter; Words.isTermBlock(waiter); ) {
      long next = waiters.next(waiter);
      long goal = waiters.claim(waiter);
      if (goal != Words.NIL && !router.forward(goal, waiters.ownerOf(waiter))) {
        endWait(goal);
      }
      waiter = next;
    }
  }

  /**
   * Wakes a list that is a single goal, of the running time slice and priority. Returns false for
   * any other.
   */
  public boolean wakeQuickly(long[] words, GoalKinds kinds, long firstWaiter, int base) {
    if (!Words.isTermBlock(firstWaiter)
        || Words.address(firstWaiter) < base
        || !GoalRecords.isLoneGoal(
            words, firstWaiter, ContextWords.plainWaiting(ready.priority()))) {
      return false;
    }
    kinds.get(GoalRecords.kindNumberOf(words, firstWaiter)).countWaiting(-1);
    ready.resumeYoung(words, firstWaiter);
    return true;
  }

  /** Makes a waiting goal ready here, unless its shoen has been aborted. */
  public void endWait(long goal) {
    long word = records.contextWord(goal);
    if (!ContextWords.namesContext(word)) {
      resume(goal, ContextWords.priorityOf(word));
      return;
    }
    GoalContext context = contexts.find(word);
    if (context != null) {
      context.countWaiting(records.kindOf(goal), -1);
      resume(goal, context.priority());
    }
  }

  private long beginWait(GoalKind kind, long[] arguments) {
    long goal = records.create(kind, ContextWords.PLAIN_READY, arguments);
    beginWait(kind, goal, contexts.addWaitingRecord(kind, ready.priority()));
    return goal;
  }

  private void beginWait(GoalKind kind, long goal, long contextWord) {
    countWait(kind);
    records.setContextWord(goal, contextWord);
  }

  private void countWait(GoalKind kind) {
    count++;
    kind.countWaiting(1);
  }

  private void resume(long goal, long priority) {
    records.kindOf(goal).countWaiting(-1);
    ready.resume(goal, priority);
  }

  /** Generators are woken first, so that they run in the order in which they were needed. */
  private void hookOnEach(long goal, Blockers blockers) {
    for (int i = 0; i < blockers.size(); i++) {
      wake(waiters.takeGenerator(blockers.get(i)));
    }
    long ticket = waiters.newTicket(goal);
    for (int i = blockers.size() - 1; i >= 0; i--) {
      wake(waiters.addHook(blockers.get(i), ticket));
    }
  }

  private void afterSuspension(GoalKind kind) {
    if (eagerRules != null) {
      eagerRules.afterSuspension(kind);
    }
  }
}
