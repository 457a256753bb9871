package dev.clp.benchmarks.apps.plan.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isNil;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** Weighted best-first search. */
@ListFunction
final class Planner {
  private final @Term long actions;
  private final @Term long goal;
  private final @Term long closed = HashTables.make(Equivalence.EQUAL);
  private @Term long open = NIL;
  private int generated;
  int expanded;

  Planner(@Term long actions, @Term long goal) {
    this.actions = actions;
    this.goal = goal;
  }

  /** Returns the actions that lead from start to the goal. */
  @Term
  long solve(@Term long start) {
    offer(start, NIL, 0);
    while (!isNil(open)) {
      long node = open;
      open = meld(NodeRecord.left(node), NodeRecord.right(node));
      long state = NodeRecord.state(node);
      long plan = NodeRecord.plan(node);
      if (Facts.holdAll(goal, state)) {
        return Lists.reverse(plan);
      }
      expanded++;
      int depth = NodeRecord.depth(node) + 1;
      long usable = Lists.filter(actions, a -> Facts.holdAll(ActionRecord.pre(a), state));
      Lists.forEach(usable, a -> offer(Facts.apply(a, state), cons(a, plan), depth));
    }
    throw new IllegalStateException("no plan");
  }

  private void offer(@Term long state, @Term long plan, int depth) {
    if (!HashTables.containsKey(closed, state)) {
      HashTables.put(closed, state, T);
      int priority = depth + 3 * Lists.length(Facts.without(goal, state));
      open = meld(open, NodeRecord.make(priority, generated++, depth, state, plan, NIL, NIL));
    }
  }

  private static boolean before(@Term long a, @Term long b) {
    int difference = NodeRecord.priority(a) - NodeRecord.priority(b);
    return difference != 0 ? difference < 0 : NodeRecord.serial(a) < NodeRecord.serial(b);
  }

  private static @Term long meld(@Term long a, @Term long b) {
    if (isNil(a) || isNil(b)) {
      return isNil(a) ? b : a;
    }
    if (before(b, a)) {
      return meld(b, a);
    }
    long melded = meld(NodeRecord.right(a), b);
    NodeRecord.setRight(a, NodeRecord.left(a));
    NodeRecord.setLeft(a, melded);
    return a;
  }
}
