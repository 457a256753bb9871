package dev.clp.diagnosis;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;

import dev.clp.Alists;
import dev.clp.ConsKind;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A machine with one broken part. All the symptoms of that part show, and so by chance do most
 * others, so that only inspecting the part settles the matter.
 */
@ListFunction
final class Plant {
  private static final int SAMPLES = 4;
  private static final int OPEN_INTERLOCK_ODDS = 5;

  private final long seed;
  private final int brokenPart;
  private final Set<Integer> alarmedSensors = new HashSet<>();
  private final Set<Integer> closedInterlocks = new HashSet<>();

  Plant(KnowledgeBase knowledge, long seed) {
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    int part = random.nextInt(knowledge.size());
    while (knowledge.unit(part).rules() != NIL) {
      part = random.nextInt(knowledge.size());
    }
    brokenPart = part;
    for (int unit = part; unit != KnowledgeBase.MACHINE; unit = knowledge.assemblyOf(unit)) {
      showSymptoms(Alists.assoc(knowledge.unit(knowledge.assemblyOf(unit)).rules(), unit));
    }
  }

  /** The answer, for checking a diagnosis. */
  int brokenPart() {
    return brokenPart;
  }

  boolean failsInspection(int part) {
    return part == brokenPart;
  }

  /** Some samples of a sensor, in temporary cells as input is. */
  @Term
  long samples(int sensor) {
    SplittableRandom random = new SplittableRandom(seed + 2L * sensor);
    int middle =
        alarmedSensors.contains(sensor)
            ? KnowledgeBase.FULL_SCALE / 2
            : random.nextInt(KnowledgeBase.FULL_SCALE);
    long samples = NIL;
    for (int sample = 0; sample < SAMPLES; sample++) {
      samples = cons(middle + random.nextInt(SAMPLES), samples, ConsKind.TEMPORARY);
    }
    return samples;
  }

  boolean isClosed(int interlock) {
    return closedInterlocks.contains(interlock)
        || new SplittableRandom(seed + 2L * interlock + 1).nextInt(OPEN_INTERLOCK_ODDS) > 0;
  }

  private void showSymptoms(@Term long rule) {
    alarmedSensors.add(intValue(Lists.second(rule)));
    for (long rest = Lists.nthCdr(rule, 3); rest != NIL; rest = cdr(rest)) {
      closedInterlocks.add(intValue(car(rest)));
    }
  }
}
