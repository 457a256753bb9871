package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.Operation;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.plan.Scope.Style;
import java.util.List;

/** Decides which scope each list function of a class is given. All the rules for that are here. */
final class ScopeChooser {
  record Choice(Style style, String reason) {}

  private final Context context;
  private final Effects effects;
  private final Builders builders;
  private final BoundedGarbage boundedGarbage;

  ScopeChooser(List<ListFunction> functions, Effects effects, Context context) {
    this.context = context;
    this.effects = effects;
    this.builders = new Builders(functions, effects, context.index());
    this.boundedGarbage = new BoundedGarbage(functions, effects, context.index());
  }

  Choice choose(ListFunction function, Body body, boolean isOverload) {
    Effect effect = effects.of(function.method());
    if (Operation.isMadeOfOperations(function.owner())) {
      return new Choice(Style.NONE, "it is a generated operation");
    }
    // Plain Java has no safepoints, so what it can call must collect for it. And an initialiser
    // would take the open scope for plain Java's own, and move this function's terms.
    if (effect.isAtLeast(Effect.INITIALISES) && !isOverload && !function.signature().hasTerms()) {
      return new Choice(Style.FROM_PLAIN, "plain Java can call it");
    }
    if (!effect.isAtLeast(Effect.BOXES_REALS)) {
      return new Choice(Style.NONE, "it makes no cell");
    }
    if (context.enables(Optimisation.DELEGATORS)
        && effect == Effect.MAY_MARK
        && boundedGarbage.delegates(body)) {
      return new Choice(Style.NONE, "it hands its work over");
    }
    if (effect == Effect.MAY_MARK) {
      return new Choice(Style.MARKING, "it may make semi-static cells or run unknown code");
    }
    if (effect == Effect.BOXES_REALS) {
      return forBoxedDoubles(body);
    }
    if (context.enables(Optimisation.BOUNDED_GARBAGE) && boundedGarbage.includes(function)) {
      return new Choice(Style.NONE, "it makes few cells for each frame");
    }
    if (context.enables(Optimisation.BUILDERS) && builders.includes(function)) {
      return builders.boxesReals(function)
          ? forBoxedDoubles(body)
          : new Choice(Style.NONE, "all its cells go into its result");
    }
    return context.enables(Optimisation.DELEGATORS) && boundedGarbage.delegates(body)
        ? new Choice(Style.NONE, "it hands its work over")
        : new Choice(Style.EAGER, "it may make garbage");
  }

  /** For a function whose only garbage is the doubles that are too large or small for a word. */
  private Choice forBoxedDoubles(Body body) {
    if (!context.enables(Optimisation.LAZY_SCOPES)) {
      return new Choice(Style.EAGER, "it may box doubles");
    }
    boolean isLeaf =
        body.loops().isEmpty()
            && body.inScope().stream().map(effects::callAt).noneMatch(Effects.Call::mayLeaveCells);
    return isLeaf
        ? new Choice(Style.NONE, "it leaves a few boxed doubles at most")
        : new Choice(Style.LAZY, "its only garbage is boxed doubles");
  }
}
