package dev.clp.benchmarks.ops5;

import dev.clp.benchmarks.Resources;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule base with data of some size, and the number of firings that solves it.
 *
 * @param rules the name of a pair of resources, one for OPS5 and one for CLIPS
 */
record Problem(String rules, int size, long firings, List<Fact> facts) {
  private static final List<String> HOBBIES = List.of("CHESS", "OPERA", "ROWING");
  private static final int ARCS_PER_NODE = 3;
  private static final int LONGEST_ARC = 10;

  /** An element: its class, and then attributes and values in turn. */
  record Fact(String name, List<Object> slots) {
    static Fact of(String name, Object... slots) {
      return new Fact(name, List.of(slots));
    }

    String format(String slotLayout) {
      StringBuilder written = new StringBuilder(name);
      for (int index = 0; index < slots.size(); index += 2) {
        written.append(slotLayout.formatted(slots.get(index), slots.get(index + 1)));
      }
      return written.toString();
    }
  }

  /** Half the guests are of each sex, and any two share a hobby, so the search never backs up. */
  static Problem manners(int guests, long firings) {
    Dice dice = new Dice();
    List<String> sexes = new ArrayList<>();
    for (int guest = 0; guest < guests; guest++) {
      sexes.add(guest % 2 == 0 ? "F" : "M");
    }
    List<Fact> facts = new ArrayList<>();
    for (int guest = 1; guest <= guests; guest++) {
      String sex = dice.takeFrom(sexes);
      int lacking = dice.below(HOBBIES.size() + 1);
      for (int hobby = 0; hobby < HOBBIES.size(); hobby++) {
        if (hobby != lacking) {
          facts.add(Fact.of("guest", "name", "G" + guest, "sex", sex, "hobby", HOBBIES.get(hobby)));
        }
      }
    }
    facts.add(Fact.of("table", "seats", guests));
    facts.add(Fact.of("serial", "next", 1));
    facts.add(Fact.of("stage", "is", "begin"));
    return new Problem("manners", guests, firings, facts);
  }

  /** An acyclic graph in which each node has arcs to three of the next ten, shuffled. */
  static Problem closure(int nodes, long firings) {
    Dice dice = new Dice();
    List<Fact> arcs = new ArrayList<>();
    for (int from = 1; from <= nodes; from++) {
      List<Integer> steps = new ArrayList<>();
      for (int step = 1; step <= LONGEST_ARC; step++) {
        steps.add(step);
      }
      for (int arc = 0; arc < ARCS_PER_NODE; arc++) {
        int to = from + dice.takeFrom(steps);
        if (to <= nodes) {
          arcs.add(Fact.of("arc", "from", from, "to", to));
        }
      }
    }
    List<Fact> facts = new ArrayList<>();
    while (!arcs.isEmpty()) {
      facts.add(dice.takeFrom(arcs));
    }
    facts.add(Fact.of("stage", "is", "grow"));
    return new Problem("closure", nodes, firings, facts);
  }

  String name() {
    return rules + " " + size;
  }

  String forOps5() {
    StringBuilder source = new StringBuilder(Resources.text(Problem.class, rules + ".ops"));
    for (Fact fact : facts) {
      source.append("(make ").append(fact.format(" ^%s %s")).append(")\n");
    }
    return source.append("(run)\n").toString();
  }

  String forClips() {
    StringBuilder source =
        new StringBuilder(Resources.text(Problem.class, rules + ".clp")).append("(deffacts data\n");
    for (Fact fact : facts) {
      source.append("  (").append(fact.format(" (%s %s)")).append(")\n");
    }
    return source.append(")\n(reset)\n(watch statistics)\n(run)\n(exit)\n").toString();
  }

  /** Knuth's linear congruential generator. The known firings depend on its exact sequence. */
  private static final class Dice {
    private long state = 1;

    int below(int bound) {
      state = state * 6364136223846793005L + 1442695040888963407L;
      return (int) ((state >>> 33) % bound);
    }

    <E> E takeFrom(List<E> pool) {
      return pool.remove(below(pool.size()));
    }
  }
}
