package dev.clp.ops5.match;

import dev.clp.ops5.compile.Condition;
import org.jspecify.annotations.Nullable;

/** A condition of a production, from which a join starts when its memory changes. */
final class Trigger {
  final Production production;
  final Condition condition;
  final AlphaMemory memory;
  private @Nullable JoinPlan plan;

  Trigger(Production production, Condition condition, AlphaMemory memory) {
    this.production = production;
    this.condition = condition;
    this.memory = memory;
  }

  JoinPlan plan() {
    if (plan == null) {
      plan = new JoinPlan(this);
    }
    return plan;
  }
}
