package dev.clp.benchmarks.apps.plan.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves SIZE random problems of the blocks world by weighted best-first search. */
public class PlanPlain {
  /** A set of facts, as an ascending array of their numbers. */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and is compared by its elements.
  record Facts(int[] ids) {
    boolean holdAll(Facts wanted) {
      int i = 0;
      for (int fact : wanted.ids) {
        while (i < ids.length && ids[i] < fact) {
          i++;
        }
        if (i == ids.length || ids[i++] != fact) {
          return false;
        }
      }
      return true;
    }

    int missing(Facts wanted) {
      int i = 0;
      int missing = 0;
      for (int fact : wanted.ids) {
        while (i < ids.length && ids[i] < fact) {
          i++;
        }
        if (i == ids.length || ids[i] != fact) {
          missing++;
        }
      }
      return missing;
    }

    /** Applies an action whose deletions all hold, and whose additions do not. */
    Facts apply(Action action) {
      int[] add = action.add().ids;
      int[] del = action.del().ids;
      int[] next = new int[ids.length + add.length - del.length];
      int added = 0;
      int deleted = 0;
      int length = 0;
      for (int fact : ids) {
        while (added < add.length && add[added] < fact) {
          next[length++] = add[added++];
        }
        if (deleted < del.length && del[deleted] == fact) {
          deleted++;
        } else {
          next[length++] = fact;
        }
      }
      System.arraycopy(add, added, next, length, add.length - added);
      return new Facts(next);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Facts facts && Arrays.equals(ids, facts.ids);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(ids);
    }
  }

  record Fact(String name, int x, int y) {
    Fact(String name, int x) {
      this(name, x, -1);
    }
  }

  record Action(int id, Facts pre, Facts add, Facts del) {}

  record Step(Action action, @Nullable Step previous) {}

  record Node(int priority, int serial, int depth, Facts state, @Nullable Step plan)
      implements Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      return priority != other.priority ? priority - other.priority : serial - other.serial;
    }
  }

  static final class Blocks {
    static final Fact EMPTY = new Fact("hand-empty", -1);

    private final int count;
    private final Map<Fact, Integer> numbers = new HashMap<>();
    final List<Action> actions = new ArrayList<>();

    Blocks(int count) {
      this.count = count;
      for (int x = 0; x < count; x++) {
        List<Fact> held = List.of(new Fact("holding", x));
        List<Fact> free = List.of(new Fact("clear", x), new Fact("table", x), EMPTY);
        define(free, held);
        define(held, free);
        for (int y = 0; y < count; y++) {
          if (x != y) {
            List<Fact> above = List.of(new Fact("holding", x), new Fact("clear", y));
            List<Fact> stacked = List.of(new Fact("on", x, y), new Fact("clear", x), EMPTY);
            define(above, stacked);
            define(stacked, above);
          }
        }
      }
    }

    private void define(List<Fact> before, List<Fact> after) {
      Facts pre = encode(before);
      actions.add(new Action(actions.size(), pre, encode(after), pre));
    }

    private Facts encode(List<Fact> facts) {
      int[] ids = new int[facts.size()];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = numbers.computeIfAbsent(facts.get(i), fact -> numbers.size());
      }
      Arrays.sort(ids);
      return new Facts(ids);
    }

    Facts randomState(Random random) {
      List<Fact> facts = new ArrayList<>(List.of(EMPTY));
      List<Integer> tops = new ArrayList<>();
      List<Integer> unplaced = new ArrayList<>();
      for (int block = 0; block < count; block++) {
        unplaced.add(block);
      }
      while (!unplaced.isEmpty()) {
        int block = unplaced.remove(random.nextInt(unplaced.size()));
        int at = random.nextInt(tops.size() + 1);
        facts.add(
            at == tops.size() ? new Fact("table", block) : new Fact("on", block, tops.remove(at)));
        tops.add(0, block);
      }
      tops.forEach(top -> facts.add(new Fact("clear", top)));
      return encode(facts);
    }
  }

  static final class Planner {
    private final List<Action> actions;
    private final Facts goal;
    private final Set<Facts> closed = new HashSet<>();
    private final PriorityQueue<Node> open = new PriorityQueue<>();
    private int generated;
    int expanded;

    Planner(List<Action> actions, Facts goal) {
      this.actions = actions;
      this.goal = goal;
    }

    Deque<Action> solve(Facts start) {
      offer(start, null, 0);
      while (!open.isEmpty()) {
        Node node = open.poll();
        if (node.state().holdAll(goal)) {
          Deque<Action> plan = new ArrayDeque<>();
          for (Step step = node.plan(); step != null; step = step.previous()) {
            plan.addFirst(step.action());
          }
          return plan;
        }
        expanded++;
        for (Action action : actions) {
          if (node.state().holdAll(action.pre())) {
            offer(node.state().apply(action), new Step(action, node.plan()), node.depth() + 1);
          }
        }
      }
      throw new IllegalStateException("no plan");
    }

    private void offer(Facts state, @Nullable Step plan, int depth) {
      if (closed.add(state)) {
        open.add(new Node(depth + 3 * state.missing(goal), generated++, depth, state, plan));
      }
    }
  }

  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    Random random = new Random(42);
    Blocks world = new Blocks(8);
    long checksum = 0;
    long expanded = 0;
    for (int i = 0; i < size; i++) {
      Facts start = world.randomState(random);
      Planner planner = new Planner(world.actions, world.randomState(random));
      int hash = 0;
      for (Action action : planner.solve(start)) {
        hash = (hash * 31 + action.id()) % 1000003;
      }
      checksum = (checksum * 131 + hash) % 1_000_000_007;
      expanded += planner.expanded;
    }
    System.out.println("checksum " + checksum + " expanded " + expanded);
  }
}
