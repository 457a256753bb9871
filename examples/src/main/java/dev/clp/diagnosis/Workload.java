package dev.clp.diagnosis;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run of the six cases on a heap of its own.
 *
 * @param statistics those of the heap after the last case
 */
record Workload(List<Outcome> outcomes, HeapStatistics statistics) {
  static final int CASES = 6;

  /** One case: the part that was broken, and the chain of units that the diagnoser blamed. */
  record Outcome(int planted, List<Integer> chain, int goals) {
    boolean isRight() {
      return !chain.isEmpty() && chain.get(chain.size() - 1) == planted;
    }
  }

  static Workload run(HeapPolicy policy, int size, long seed) {
    try (Heap heap = Heap.create(policy)) {
      return heap.call(() -> new Workload(workCases(size, seed), heap.statistics()));
    }
  }

  private static List<Outcome> workCases(int size, long seed) {
    KnowledgeBase knowledge = new KnowledgeBase(size, seed);
    SplittableRandom caseSeeds = new SplittableRandom(seed).split();
    List<Outcome> outcomes = new ArrayList<>();
    for (int number = 0; number < CASES; number++) {
      Plant plant = new Plant(knowledge, caseSeeds.nextLong());
      Diagnoser diagnoser = new Diagnoser(knowledge, plant);
      List<Integer> chain = diagnoser.diagnose();
      outcomes.add(new Outcome(plant.brokenPart(), chain, diagnoser.goalCount()));
    }
    return outcomes;
  }
}
