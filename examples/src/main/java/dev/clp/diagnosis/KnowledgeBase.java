package dev.clp.diagnosis;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.list;

import dev.clp.ListFunction;
import dev.clp.Lists;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A machine as a tree of units, made from a seed. Each unit but the first adds 4.5 cells on
 * average.
 */
final class KnowledgeBase {
  /** The number of the unit that is the whole machine. */
  static final int MACHINE = 0;

  /** Levels lie below this. */
  static final int FULL_SCALE = 100;

  private static final int MIN_CAUSES = 2;
  private static final int MAX_CAUSES = 8;

  private final Unit[] units;
  private final int[] assemblies;

  KnowledgeBase(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    units = new Unit[size];
    assemblies = new int[size];
    Arrays.setAll(units, number -> new Unit());
    int cause = MACHINE + 1;
    for (int assembly = MACHINE; cause < size; assembly++) {
      int end = Math.min(size, cause + random.nextInt(MIN_CAUSES, MAX_CAUSES + 1));
      for (; cause < end; cause++) {
        assemblies[cause] = assembly;
        addRule(units[assembly], cause, random);
      }
    }
  }

  int size() {
    return units.length;
  }

  Unit unit(int number) {
    return units[number];
  }

  /** The assembly that a unit is in. Only the planting of faults asks this. */
  int assemblyOf(int number) {
    return assemblies[number];
  }

  @ListFunction
  private void addRule(Unit assembly, int cause, SplittableRandom random) {
    long interlock = random.nextBoolean() ? list(random.nextInt(size())) : NIL;
    long symptom = list(cause, random.nextInt(size()), random.nextInt(FULL_SCALE / 2));
    assembly.addRule(Lists.append(symptom, interlock));
  }
}
