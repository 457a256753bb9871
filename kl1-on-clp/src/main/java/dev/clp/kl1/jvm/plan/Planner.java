package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.PredicateId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans the clauses of one program, and limits the number of its variants. */
public final class Planner {
  /** A predicate has at most this many variants beside those with no outputs and with all. */
  private static final int MAX_PARTIAL_VARIANTS = 4;

  private final ModeAnalysis analysis;
  private final Map<PredicateId, Set<Long>> partialVariants = new HashMap<>();

  public Planner(ModeAnalysis analysis) {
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

  long returnable(PredicateId predicate) {
    Mode mode = analysis.modeOf(predicate);
    return mode == null ? 0 : mode.returnable();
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
