package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.CONTEXT;
import static dev.clp.kl1.machine.Scheduler.LINK;

import dev.clp.internal.word.Words;

/**
 * Moves goals between one worker and the others. Nothing here collects.
 *
 * <p>A goal on its way looks and counts like a suspended one, so its record holds its priority, and
 * its receiver takes it as a woken one. What has state in Java stays with the first worker: the
 * library's goals, and all goals in shoen.
 */
public final class Migration {
  /** The first worker's node. */
  public static final int HOME = 0;

  /** So that dealing takes a bounded time, however many goals are ready. */
  private static final int MAX_DEALT_FROM = 4096;

  private final Node node;
  private final Store store;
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

  Migration(Node node, Store store, Scheduler scheduler, Mailboxes boxes) {
    this.node = node;
    this.store = store;
    this.scheduler = scheduler;
    this.ready = scheduler.ready();
    this.boxes = boxes;
  }

  public Node node() {
    return node;
  }

  /** Makes a goal on a node. It stays here if there is no such node, or it may not leave. */
  public void place(long target, GoalKind kind, long[] arguments) {
    boolean mayLeave = !scheduler.hasContext() && kind.number() >= node.homeKinds();
    if (mayLeave && target >= 0 && target < node.count() && target != node.number()) {
      send((int) target, kind, arguments);
    } else {
      scheduler.push(kind, arguments);
    }
  }

  /** Hands the running goal to the first worker. */
  public void sendHome(GoalKind kind, long[] arguments) {
    send(HOME, kind, arguments);
  }

  public boolean hasMail(int receiver) {
    return !boxes.isEmpty(receiver);
  }

  /** Between goals, makes ready here all that was sent to a node, in the order of sending. */
  public void receive(int receiver) {
    for (long goal = boxes.take(receiver); goal != Words.NIL; ) {
      long next = store.element(goal, LINK);
      scheduler.suspended().end(goal);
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
    return !ready.isEmpty() && store.element(ready.top, LINK) != Words.NIL;
  }

  /**
   * Between goals, gives away every second ready goal but the next. The stack of a depth-first
   * search has small goals on top and large ones below, so each side gets about half the work.
   */
  public void deal(int receiver) {
    long first = Words.NIL;
    long last = Words.NIL;
    long kept = ready.top;
    for (int seen = 0; kept != Words.NIL && seen < MAX_DEALT_FROM; seen += 2) {
      long goal = store.element(kept, LINK);
      if (goal != Words.NIL && !belongsAtHome(goal)) {
        store.setElement(kept, LINK, store.element(goal, LINK));
        beginJourney(goal, ready.priority());
        store.setElement(goal, LINK, first);
        last = first == Words.NIL ? goal : last;
        first = goal;
      }
      kept = store.element(kept, LINK);
    }
    if (first != Words.NIL) {
      boxes.send(receiver, first, last);
    }
  }

  /** Between goals, puts all that is ready in this worker's own box. Not for the first worker. */
  public void packReadyGoals() {
    while (!ready.isEmpty()) {
      long goal = ready.takeTop();
      beginJourney(goal, ready.priority());
      boxes.send(node.number(), goal, goal);
      ready.chooseLevel();
    }
  }

  /** Between goals, puts the next one under all others of its priority. */
  public void rotate() {
    if (hasSpareGoal()) {
      long goal = ready.takeTop();
      long bottom = ready.top;
      while (store.element(bottom, LINK) != Words.NIL) {
        bottom = store.element(bottom, LINK);
      }
      store.setElement(bottom, LINK, goal);
      scheduler.releaseWoken();
    }
  }

  /** Sends a woken goal to where it belongs, or returns false if that is here. */
  boolean sendsOn(long goal, int owner) {
    int target = node.isPlaced() ? owner : node.number();
    if (target != HOME && belongsAtHome(goal)) {
      target = HOME;
    }
    if (target != node.number()) {
      boxes.send(target, goal, goal);
    }
    return target != node.number();
  }

  private boolean belongsAtHome(long goal) {
    return store.element(goal, CONTEXT) > 0 || scheduler.kindOf(goal).number() < node.homeKinds();
  }

  private void send(int receiver, GoalKind kind, long[] arguments) {
    long goal = scheduler.newRecord(kind, arguments);
    beginJourney(goal, ready.priority());
    boxes.send(receiver, goal, goal);
  }

  private void beginJourney(long goal, long priority) {
    store.initialize(goal, CONTEXT, ~priority);
    scheduler.kindOf(goal).waiting++;
    scheduler.census().noteSetAside();
  }
}
