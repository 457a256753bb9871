package dev.clp.kl1.machine.parallel;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Router;

/**
 * Moves goals between one worker and the others. Nothing here collects.
 *
 * <p>A goal on its way looks and counts like a suspended one, so its record holds its priority, and
 * its receiver takes it as a woken one. What has state in Java stays with the first worker: the
 * library's goals, and all goals in shoen.
 */
public final class Migration implements Router {

  /** So that dealing takes a bounded time, however many goals are ready. */
  private static final int MAX_DEALT_FROM = 4096;

  private final Node node;
  private final GoalRecords records;
  private final Scheduler scheduler;
  private final ReadyGoals ready;
  private final Mailboxes boxes;

  /**
   * A worker's place among the others.
   *
   * @param homeKinds the kinds of goal with numbers below this run only at {@link #HOME}
   * @param isPlaced whether the program says where goals run, so that they must stay there
   */
  public record Node(int number, int count, int homeKinds, boolean isPlaced) {}

  Migration(Node node, Scheduler scheduler, Mailboxes boxes) {
    this.node = node;
    this.records = scheduler.records();
    this.scheduler = scheduler;
    this.ready = scheduler.ready();
    this.boxes = boxes;
  }

  @Override
  public int node() {
    return node.number();
  }

  @Override
  public int nodeCount() {
    return node.count();
  }

  @Override
  public boolean send(long target, GoalKind kind, long[] arguments) {
    boolean canRunThere = target == HOME || kind.number() >= node.homeKinds();
    if (!canRunThere || target < 0 || target >= node.count() || target == node.number()) {
      return false;
    }
    long goal = records.create(kind, ContextWords.PLAIN_READY, arguments);
    beginJourney(goal);
    boxes.send((int) target, goal, goal);
    return true;
  }

  @Override
  public boolean forward(long goal, int owner) {
    int target = node.isPlaced() ? owner : node.number();
    if (target != HOME && belongsAtHome(goal)) {
      target = HOME;
    }
    if (target != node.number()) {
      boxes.send(target, goal, goal);
    }
    return target != node.number();
  }

  public boolean isPlaced() {
    return node.isPlaced();
  }

  public boolean hasMail(int receiver) {
    return !boxes.isEmpty(receiver);
  }

  /** Between goals, makes ready here all that was sent to a node, in the order of sending. */
  public void receive(int receiver) {
    for (long goal = boxes.take(receiver); goal != Words.NIL; ) {
      long next = records.link(goal);
      scheduler.suspensions().endWait(goal);
      goal = next;
    }
    scheduler.releaseWoken();
  }

  public void dropAllMail() {
    for (int receiver = 0; receiver < node.count(); receiver++) {
      boxes.take(receiver);
    }
  }

  /** Whether there is a ready goal under the next one. */
  public boolean hasSpareGoal() {
    return !ready.isEmpty() && records.link(ready.top()) != Words.NIL;
  }

  /**
   * Between goals, gives away every second ready goal but the next. The stack of a depth-first
   * search has small goals on top and large ones below, so each side gets about half the work.
   */
  public void deal(int receiver) {
    long first = Words.NIL;
    long last = Words.NIL;
    long kept = ready.top();
    for (int seen = 0; kept != Words.NIL && seen < MAX_DEALT_FROM; seen += 2) {
      long goal = records.link(kept);
      if (goal != Words.NIL && !belongsAtHome(goal)) {
        records.setLink(kept, records.link(goal));
        beginJourney(goal);
        records.setLink(goal, first);
        last = first == Words.NIL ? goal : last;
        first = goal;
      }
      kept = records.link(kept);
    }
    if (first != Words.NIL) {
      boxes.send(receiver, first, last);
    }
  }

  /** Between goals, puts all that is ready in this worker's own box. Not for the first worker. */
  public void packReadyGoals() {
    while (!ready.isEmpty()) {
      long goal = ready.pop();
      beginJourney(goal);
      boxes.send(node.number(), goal, goal);
      ready.chooseLevel();
    }
  }

  /** Between goals, puts the next one under all others of its priority. */
  public void rotate() {
    if (hasSpareGoal()) {
      long goal = ready.pop();
      long bottom = ready.top();
      while (records.link(bottom) != Words.NIL) {
        bottom = records.link(bottom);
      }
      records.setLink(bottom, goal);
      scheduler.releaseWoken();
    }
  }

  private boolean belongsAtHome(long goal) {
    return ContextWords.namesContext(records.contextWord(goal))
        || records.kindNumberOf(goal) < node.homeKinds();
  }

  private void beginJourney(long goal) {
    records.setContextWord(goal, ContextWords.plainWaiting(ready.priority()));
    records.kindOf(goal).countWaiting(1);
    scheduler.census().noteSetAside();
  }
}
