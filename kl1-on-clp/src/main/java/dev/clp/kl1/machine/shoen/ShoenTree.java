package dev.clp.kl1.machine.shoen;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.RunStopped;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Reductions;
import dev.clp.kl1.machine.term.Anchors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shoen, their budgets, and the ready goals that each holds while it is stopped or its budget
 * is spent.
 *
 * <p>The shoen on the path from the root to the current one are <em>entered</em>. Each notes the
 * time, in reductions, when it was entered, and is charged with the difference when it is left. It
 * also notes what its ancestors allow. So a change of shoen costs the distance between the two, and
 * a goal costs nothing for the depth. PDSS instead deals out budgets in lots of 1,000; here they
 * are exact.
 *
 * <p>A shoen is controlled from its parent, so it is never entered while its state changes.
 */
public final class ShoenTree {
  private final GoalRecords records;
  private final ReadyGoals ready;
  private final Anchors anchors;
  private final Contexts contexts;
  private final Reductions reductions;
  private final Shoen root;
  private final Deque<Shoen> wayDown = new ArrayDeque<>();
  private Shoen current;
  private long shoenMade;
  private long exceptionsTaken;

  /** What was charged beyond real reductions. */
  private long surcharge;

  ShoenTree(
      GoalRecords records,
      ReadyGoals ready,
      Anchors anchors,
      Contexts contexts,
      Reductions reductions) {
    this.records = records;
    this.ready = ready;
    this.anchors = anchors;
    this.contexts = contexts;
    this.reductions = reductions;
    this.root = contexts.root();
    this.current = root;
    root.isEntered = true;
  }

  public Shoen root() {
    return root;
  }

  /** The shoen of the running goal. */
  public Shoen current() {
    return current;
  }

  /** Makes a stopped and unlimited child of the current shoen, which the caller gives a goal. */
  public Shoen create(Shoen.Range range, long tag, Shoen.Observer observer) {
    ready.manage();
    Shoen shoen = new Shoen(++shoenMade, current, range, tag, observer);
    shoen.isStopped = true;
    current.children.add(shoen);
    return shoen;
  }

  public void start(Shoen shoen) {
    shoen.isStopped = false;
    release(shoen);
  }

  public void stop(Shoen shoen) {
    shoen.isStopped = true;
  }

  /** Allows more reductions. The first call puts an end to their being unlimited. */
  public void addBudget(Shoen shoen, long more) {
    long before = shoen.allowed == Shoen.UNLIMITED ? shoen.used : shoen.allowed;
    shoen.allowed = Math.min(before + more, Shoen.UNLIMITED - 1);
    if (!shoen.isStopped) {
      release(shoen);
    }
  }

  /** Limits the whole run, which has not begun. */
  public void limitRun(long maxReductions) {
    ready.manage();
    root.allowed = maxReductions;
    root.deadline = maxReductions;
  }

  /** Ends the run if it has passed its limit, as it may while other workers reduce too. */
  public void enforceRunLimit() {
    if (reductions.count() > root.allowed) {
      exhaust(root);
    }
  }

  /** Charges the current shoen, from a goal in Java, as if it had taken so many reductions. */
  public void charge(long extra) {
    if (!current.isRoot()) {
      surcharge += Math.min(extra, Shoen.UNLIMITED / 2 - surcharge);
    }
  }

  /** The reductions of a shoen and all its descendants, past and present. */
  public long reductionsOf(Shoen shoen) {
    return shoen.used + (shoen.isEntered ? now() - shoen.enteredAt : 0);
  }

  /** Discards a shoen and its descendants with all their goals. No observer is told. */
  public void abort(Shoen shoen) {
    Deque<Shoen> pending = new ArrayDeque<>(List.of(shoen));
    while (!pending.isEmpty()) {
      Shoen next = pending.pop();
      pending.addAll(next.children);
      contexts.removeAllOf(next);
      takeHeld(next);
      end(next);
    }
    ready.dropParkedGoals(goal -> contexts.isDead(records.contextWord(goal)));
  }

  /** The current shoen's {@linkplain Shoen#handlerOf handler} of an exception, which is counted. */
  public Shoen.@Nullable Observer handlerOf(long tag) {
    Shoen.Observer handler = current.handlerOf(tag);
    exceptionsTaken += handler == null ? 0 : 1;
    return handler;
  }

  /** How often {@link #handlerOf} has found one. */
  public long exceptionsTaken() {
    return exceptionsTaken;
  }

  /** The count of reductions at which a budget over the current shoen is spent. */
  long limit() {
    return current.deadline - surcharge;
  }

  /** Between goals, charges the reductions that follow to no shoen. */
  public void enterRoot() {
    enter(root);
  }

  void enter(Shoen target) {
    if (target == current) {
      return;
    }
    Shoen common = target;
    for (; !common.isEntered; common = requireNonNull(common.parent)) {
      wayDown.push(common);
    }
    while (current != common) {
      current.used = reductionsOf(current);
      current.isEntered = false;
      current = requireNonNull(current.parent);
    }
    while (!wayDown.isEmpty()) {
      enterChild(wayDown.pop());
    }
  }

  /** Tells of a goal that cannot run, because a shoen's budget is spent. */
  void exhaust(Shoen limiter) {
    if (limiter.observer == null) {
      throw new RunStopped(
          RunStopped.Cause.BUDGET, "the budget of " + root.allowed + " reductions is spent");
    }
    limiter.observer.exhausted();
  }

  /** Ends a shoen whose last goal has finished. Mergers that wait on become its parent's. */
  void terminate(Shoen shoen) {
    Shoen parent = requireNonNull(shoen.parent);
    enter(parent);
    for (GoalContext context : shoen.contexts) {
      context.shoen = parent;
      parent.contexts.add(context);
    }
    shoen.contexts.clear();
    end(shoen);
    requireNonNull(shoen.observer).terminated();
  }

  /** Aborts every shoen. */
  void abortAll() {
    enterRoot();
    root.children().forEach(this::abort);
  }

  /** Moves the next ready goal to a shoen. */
  void holdTop(Shoen holder) {
    long goal = ready.pop();
    if (holder.heldSlot == Anchors.NO_SLOT) {
      holder.heldSlot = anchors.hold(Words.NIL);
    }
    records.setLink(goal, anchors.get(holder.heldSlot));
    anchors.set(holder.heldSlot, goal);
  }

  /** Returns the goals that a shoen holds to the tops of their stacks, in their old order. */
  private void release(Shoen holder) {
    for (long goal = takeHeld(holder); goal != Words.NIL; ) {
      long next = records.link(goal);
      GoalContext context = contexts.find(records.contextWord(goal));
      if (context != null) {
        ready.push(context.priority(), goal);
      }
      goal = next;
    }
  }

  /** Takes from a shoen the chain of goals that it holds. */
  private long takeHeld(Shoen holder) {
    long chain = holder.heldSlot == Anchors.NO_SLOT ? Words.NIL : anchors.release(holder.heldSlot);
    holder.heldSlot = Anchors.NO_SLOT;
    return chain;
  }

  private void enterChild(Shoen child) {
    long ownDeadline = now() + child.allowed - child.used;
    child.isEntered = true;
    child.enteredAt = now();
    child.deadline = Math.min(ownDeadline, current.deadline);
    child.limiter = ownDeadline <= current.deadline ? child : current.limiter;
    child.stopper = child.isStopped ? child : current.stopper;
    current = child;
  }

  private void end(Shoen shoen) {
    shoen.hasEnded = true;
    requireNonNull(shoen.parent).children.remove(shoen);
    List<Runnable> cleanups = new ArrayList<>(shoen.cleanups);
    shoen.cleanups.clear();
    cleanups.forEach(Runnable::run);
  }

  private long now() {
    return reductions.count() + surcharge;
  }
}
