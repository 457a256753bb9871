package dev.clp.kl1.jvm.plan;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.code.PredicateId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Plans the clauses of one program, and limits the number of its variants. */
public final class Planner {
  /** A predicate has at most this many variants beside those with no outputs and with all. */
  private static final int MAX_PARTIAL_VARIANTS = 4;

  private final ModeAnalysis analysis;
  private final Predicate<PredicateId> isWarm;
  private final Map<PredicateId, Set<Long>> partialVariants = new HashMap<>();

  /**
   * @param isWarm tells whether a predicate runs often enough to be compiled for its caller's sake
   */
  public Planner(ModeAnalysis analysis, Predicate<PredicateId> isWarm) {
    this.isWarm = isWarm;
    this.analysis = analysis;
  }

  /** The mode of a predicate, or null if it cannot be compiled. */
  public @Nullable Mode modeOf(PredicateId predicate) {
    return analysis.modeOf(predicate);
  }

  public Plan plan(Mode mode, Variant variant, int commit) {
    // Each attempt that fails names at least one more built-in that cannot be postponed.
    BitSet prompt = new BitSet();
    Plan plan = null;
    while (plan == null) {
      plan = new ClausePlanner(this, mode, variant, mode.shape.bodyAt(commit), prompt).attempt();
    }
    return plan;
  }

  boolean eliminatesVariables() {
    return analysis.returnsOutputs();
  }

  /** Whether a predicate is called as a method, and not through the table of compiled code. */
  boolean isCalledDirectly(PredicateId predicate) {
    Mode mode = analysis.modeOf(predicate);
    return mode != null && mode.partition.parts() == 1 && isWarm.test(predicate);
  }

  long returnable(PredicateId predicate) {
    return isCalledDirectly(predicate) ? requireNonNull(modeOf(predicate)).returnable() : 0;
  }

  /** The variant to call, when the caller could take the given outputs. */
  Variant variant(PredicateId predicate, long outputs) {
    if (outputs == 0 || outputs == returnable(predicate)) {
      return new Variant(predicate, outputs);
    }
    Set<Long> known = partialVariants.computeIfAbsent(predicate, unused -> new HashSet<>());
    if (known.size() < MAX_PARTIAL_VARIANTS) {
      known.add(outputs);
    }
    return new Variant(predicate, known.contains(outputs) ? outputs : 0);
  }
}
