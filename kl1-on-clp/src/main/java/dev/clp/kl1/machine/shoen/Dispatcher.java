package dev.clp.kl1.machine.shoen;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.PriorityLevels;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Reductions;
import dev.clp.kl1.machine.term.Anchors;
import org.jspecify.annotations.Nullable;

/**
 * Decides which goal runs next once the ready goals are {@linkplain ReadyGoals#isManaged managed}:
 * once there is a shoen, a budget, a random schedule or a mark. Nothing here collects.
 *
 * <p>Stopping or aborting a shoen moves no goal. Each is examined when it comes to the top of the
 * ready stack: a dead one is dropped, and one that may not run is held by the shoen that forbids
 * it. So between goals the top one may always run.
 */
public final class Dispatcher {
  private final GoalRecords records;
  private final ReadyGoals ready;
  private final Contexts contexts;
  private final Reductions reductions;
  private final ShoenTree tree;

  /**
   * The goals that were sent to the back. They count as lying under the ready stack of their
   * priority, whose bottom could not be reached in constant time, and move there when it is empty.
   *
   * <p>A queue is kept latest first and turned round when it is taken, so that it is a plain chain
   * from which a collection may drop any dead goal.
   */
  private final PriorityLevels backQueues;

  private final LongStack keptInFront = new LongStack();
  private @Nullable RandomSchedule random;

  public Dispatcher(
      GoalRecords records,
      ReadyGoals ready,
      Anchors anchors,
      Contexts contexts,
      Reductions reductions) {
    this.records = records;
    this.ready = ready;
    this.contexts = contexts;
    this.reductions = reductions;
    this.tree = new ShoenTree(records, ready, anchors, contexts, reductions);
    this.backQueues = new PriorityLevels(records, anchors);
  }

  public ShoenTree shoenTree() {
    return tree;
  }

  /** Lets a debugger look at the goals that are not running. */
  public GoalSnapshots snapshots() {
    return new GoalSnapshots(records, ready, backQueues, contexts);
  }

  /** Makes the schedule random, before the run begins. */
  public void randomize(long seed) {
    ready.manage();
    random = new RandomSchedule(seed);
  }

  public boolean isRandom() {
    return random != null;
  }

  /** Changes the marks of the running goal, and so of all that it makes from now on. */
  public void setMarks(int marks) {
    if (marks != contexts.runningMarks()) {
      ready.manage();
      contexts.changeRunning(tree.current(), ready.priority(), marks);
    }
  }

  /** Between goals, puts the one that would run next behind all others of its priority. */
  public void sendTopToBack() {
    ready.manage();
    backQueues.push(ready.priority(), ready.pop());
    admitNext();
  }

  /** Prepares for a goal that has been popped. */
  public void begin(long goal) {
    long word = records.contextWord(goal);
    contexts.beginGoal(word);
    tree.enter(contexts.shoenOf(word));
    long limit = random == null ? tree.limit() : Math.min(tree.limit(), random.turnEnd());
    reductions.setLimit(Math.max(limit, reductions.count() + 1));
  }

  /** Ends the goal that was running, and brings the next one to the top. */
  public void advance() {
    Shoen finished = contexts.finishGoal();
    if (finished != null && finished.goals == 0 && !finished.isRoot()) {
      tree.terminate(finished);
    }
    admitNext();
    if (random != null && reductions.count() >= random.turnEnd() && !ready.isEmpty()) {
      shuffle(random);
      admitNext();
    }
  }

  /** Forgets the running goal and the back queues, and aborts every shoen. */
  public void abandonGoals() {
    contexts.beginGoal(ContextWords.PLAIN_READY);
    backQueues.clear();
    tree.abortAll();
  }

  private void admitNext() {
    while (true) {
      ready.mergeWoken();
      refill();
      if (ready.chooseLevel()) {
        // A collection may have emptied the new level's stack of all but its back queue.
        continue;
      }
      if (ready.isEmpty() || admitTop()) {
        return;
      }
    }
  }

  private void refill() {
    if (ready.isEmpty()) {
      for (long goal = backQueues.remove(ready.priority()); goal != Words.NIL; ) {
        long next = records.link(goal);
        ready.push(ready.priority(), goal);
        goal = next;
      }
    }
  }

  /** Returns whether the top goal may run, and removes it if not. */
  private boolean admitTop() {
    long word = records.contextWord(ready.top());
    if (contexts.isDead(word)) {
      ready.pop();
      return false;
    }
    Shoen shoen = contexts.shoenOf(word);
    tree.enter(shoen);
    if (shoen.stopper != null) {
      tree.holdTop(shoen.stopper);
      return false;
    }
    if (reductions.count() >= tree.limit() && records.kindOf(ready.top()).nativeCode() == null) {
      tree.holdTop(shoen.limiter);
      tree.exhaust(shoen.limiter);
      return false;
    }
    return true;
  }

  /** Sends some of the top few goals to the back. */
  private void shuffle(RandomSchedule choices) {
    long priority = ready.priority();
    do {
      long goal = takeLiveGoal();
      if (goal == Words.NIL) {
        break;
      } else if (choices.sendsBack()) {
        backQueues.push(priority, goal);
      } else {
        keptInFront.push(goal);
      }
    } while (choices.looksDeeper());
    while (!keptInFront.isEmpty()) {
      ready.push(priority, keptInFront.pop());
    }
    choices.beginTurn(reductions.count());
  }

  /** A dead goal must not use up a choice, since a collection might have dropped it already. */
  private long takeLiveGoal() {
    for (refill(); !ready.isEmpty(); refill()) {
      long goal = ready.pop();
      if (!contexts.isDead(records.contextWord(goal))) {
        return goal;
      }
    }
    return Words.NIL;
  }
}
