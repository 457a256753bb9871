package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.CONTEXT;
import static dev.clp.kl1.machine.Scheduler.LINK;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which goal runs next once the {@link Scheduler} is managed: once there is a shoen, a
 * budget, a random schedule or a mark. Nothing here collects.
 *
 * <p>Stopping or aborting a shoen moves no goal. Each is examined when it comes to the top of the
 * ready stack: a dead one is dropped, and one that may not run is held by the shoen that forbids
 * it. So between goals the top one may always run.
 */
public final class Dispatcher {
  /** A ready goal, with words that are valid until the time slice ends. */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
  public record ReadyGoal(GoalKind kind, long[] arguments, long priority, Shoen shoen, int marks) {}

  private final Scheduler scheduler;
  private final Store store;
  private final ReadyGoals ready;
  private final Anchors anchors;
  private final Contexts contexts;
  private final ShoenTree tree;
  private final Reductions reductions;
  private final BackQueues backQueues;
  private final LongStack keptInFront = new LongStack();
  private @Nullable RandomSchedule random;

  Dispatcher(Scheduler scheduler, Store store, ReadyGoals ready, Reductions reductions) {
    this.scheduler = scheduler;
    this.store = store;
    this.ready = ready;
    this.anchors = scheduler.anchors();
    this.contexts = scheduler.contexts();
    this.tree = scheduler.shoenTree();
    this.reductions = reductions;
    this.backQueues = new BackQueues(store, anchors);
  }

  /** Makes the schedule random, before the run begins. */
  public void randomize(long seed) {
    scheduler.manage();
    random = new RandomSchedule(seed);
  }

  /** Between goals, puts the one that would run next behind all others of its priority. */
  public void sendTopToBack() {
    scheduler.manage();
    backQueues.add(ready.priority(), ready.takeTop());
    admitNext();
  }

  /** Between goals, lists the first ready ones in their order, but none that a shoen is holding. */
  public List<ReadyGoal> readyGoals(int max) {
    List<ReadyGoal> goals = new ArrayList<>();
    ready.forEachLevel(
        (priority, stack) -> {
          describeChain(stack, priority, max - goals.size(), goals);
          if (goals.size() < max) {
            int start = goals.size();
            describeChain(backQueues.peek(priority), priority, Integer.MAX_VALUE, goals);
            Collections.reverse(goals.subList(start, goals.size()));
          }
        });
    return List.copyOf(goals.subList(0, Math.min(max, goals.size())));
  }

  boolean isRandom() {
    return random != null;
  }

  /** Prepares for a goal that has been popped, and returns its context. */
  @Nullable Context begin(long word) {
    Context context = word == 0 ? null : contexts.find(word);
    tree.enter(context == null ? tree.root() : context.shoen);
    long limit = random == null ? tree.limit() : Math.min(tree.limit(), random.turnEnd());
    reductions.setLimit(Math.max(limit, reductions.count() + 1));
    return context;
  }

  /** Ends the goal that was running, if it had a context, and brings the next one to the top. */
  void advance(@Nullable Context finished) {
    if (finished != null) {
      contexts.finishRecord(finished);
      if (finished.shoen.goals == 0 && !finished.shoen.isRoot()) {
        tree.terminate(finished.shoen);
      }
    }
    admitNext();
    if (random != null && reductions.count() >= random.turnEnd() && !ready.isEmpty()) {
      shuffle(random);
      admitNext();
    }
  }

  /** Returns the goals that a shoen holds to the tops of their stacks, in their old order. */
  void releaseHeld(Shoen shoen) {
    for (long goal = dropHeld(shoen); goal != Words.NIL; ) {
      long next = store.element(goal, LINK);
      Context context = contexts.find(store.element(goal, CONTEXT));
      if (context != null) {
        ready.putOnTop(context.priority, goal);
      }
      goal = next;
    }
  }

  /** Takes from a shoen the chain of goals that it holds. */
  long dropHeld(Shoen shoen) {
    long chain = shoen.heldSlot == Shoen.NO_SLOT ? Words.NIL : anchors.release(shoen.heldSlot);
    shoen.heldSlot = Shoen.NO_SLOT;
    return chain;
  }

  void dropDeadParkedGoals() {
    ready.dropDeadParkedGoals();
  }

  void abandonGoals() {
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
      ready.top = backQueues.take(ready.priority());
    }
  }

  /** Returns whether the top goal may run, and removes it if not. */
  private boolean admitTop() {
    long word = store.element(ready.top, CONTEXT);
    Context context = word == 0 ? null : contexts.find(word);
    if (word != 0 && context == null) {
      ready.takeTop();
      return false;
    }
    Shoen shoen = context == null ? tree.root() : context.shoen;
    tree.enter(shoen);
    if (shoen.stopper != null) {
      hold(shoen.stopper);
      return false;
    }
    if (reductions.count() >= tree.limit() && scheduler.kindOf(ready.top).nativeCode() == null) {
      hold(shoen.limiter);
      shoen.limiter.observer.exhausted();
      return false;
    }
    return true;
  }

  private void hold(Shoen holder) {
    long goal = ready.takeTop();
    if (holder.heldSlot == Shoen.NO_SLOT) {
      holder.heldSlot = anchors.hold(Words.NIL);
    }
    store.setElement(goal, LINK, anchors.get(holder.heldSlot));
    anchors.set(holder.heldSlot, goal);
  }

  /** Sends some of the top few goals to the back. */
  private void shuffle(RandomSchedule choices) {
    long priority = ready.priority();
    do {
      long goal = takeLiveGoal();
      if (goal == Words.NIL) {
        break;
      } else if (choices.sendsBack()) {
        backQueues.add(priority, goal);
      } else {
        keptInFront.push(goal);
      }
    } while (choices.looksDeeper());
    while (!keptInFront.isEmpty()) {
      ready.putOnTop(priority, keptInFront.pop());
    }
    choices.beginTurn(reductions.count());
  }

  /** A dead goal must not use up a choice, since a collection might have dropped it already. */
  private long takeLiveGoal() {
    for (refill(); !ready.isEmpty(); refill()) {
      long goal = ready.takeTop();
      if (!contexts.isDead(store.element(goal, CONTEXT))) {
        return goal;
      }
    }
    return Words.NIL;
  }

  private void describeChain(long first, long priority, int max, List<ReadyGoal> goals) {
    int added = 0;
    for (long goal = first; goal != Words.NIL && added < max; goal = store.element(goal, LINK)) {
      if (!contexts.isDead(store.element(goal, CONTEXT))) {
        goals.add(describe(goal, priority));
        added++;
      }
    }
  }

  private ReadyGoal describe(long goal, long priority) {
    GoalKind kind = scheduler.kindOf(goal);
    long[] arguments = new long[kind.arity()];
    Arrays.setAll(arguments, i -> Words.black(store.element(goal, Scheduler.FIRST_ARGUMENT + i)));
    long word = store.element(goal, CONTEXT);
    Context context = word == 0 ? null : contexts.find(word);
    return context == null
        ? new ReadyGoal(kind, arguments, priority, tree.root(), 0)
        : new ReadyGoal(kind, arguments, priority, context.shoen, context.marks);
  }
}
