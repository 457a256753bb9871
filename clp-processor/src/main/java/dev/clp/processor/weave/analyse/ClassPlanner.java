package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.plan.ClassPlan;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.MethodPlan.HeapSource;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The second stage. It makes every decision about a class, and changes nothing in it. */
public final class ClassPlanner {
  private final NormalClass normal;
  private final Context context;
  private final Effects effects;
  private final ScopeChooser scopes;

  private ClassPlanner(NormalClass normal, Context context) {
    this.normal = normal;
    this.context = context;
    this.effects = new Effects(normal, context);
    this.scopes = new ScopeChooser(normal.functions(), effects, context);
  }

  public static ClassPlan plan(NormalClass normal, Context context) {
    ClassNode type = normal.type();
    List<MethodPlan> methods =
        isPlain(normal, context.index())
            ? List.of()
            : new ClassPlanner(normal, context).planMethods();
    return new ClassPlan(type.name, FieldPlanner.rootsOf(type, context.index()), methods);
  }

  /** Most classes are, and the agent is shown them all, so they are spared the analysis. */
  private static boolean isPlain(NormalClass normal, ClassIndex index) {
    return normal.functions().isEmpty()
        && normal.type().methods.stream().allMatch(method -> storesIn(method, index).isEmpty());
  }

  private List<MethodPlan> planMethods() {
    List<MethodPlan> plans = new ArrayList<>();
    Set<MethodNode> plainMethods = new LinkedHashSet<>(normal.type().methods);
    for (ListFunction function : normal.functions()) {
      plainMethods.remove(function.method());
      plans.add(planFunction(function, function));
      ListFunction overload = normal.overloads().get(function);
      if (overload != null) {
        plans.add(planFunction(function, overload));
      }
    }
    plainMethods.stream()
        .map(this::planPlainMethod)
        .filter(plan -> !plan.sites().isEmpty())
        .forEach(plans::add);
    return plans;
  }

  /** Plans the code of a function itself, or that of its heap overload. */
  private MethodPlan planFunction(ListFunction declared, ListFunction code) {
    boolean isOverload = !code.equals(declared);
    Effect effect = effects.of(declared.method());
    Body body = Body.of(code, effects, context.index());
    ScopeChooser.Choice choice = scopes.choose(declared, body, isOverload);
    FunctionPlanner planner = new FunctionPlanner(code, body, effect, choice, effects, context);
    return new MethodPlan(
        code.method(),
        titleOf(code.method()),
        isOverload,
        effect,
        heapSource(effect, isOverload),
        planner.scope(),
        planner.planSteps());
  }

  /**
   * A plain method gets no scope, but its stores to {@code @Term} fields still need the barrier.
   */
  private MethodPlan planPlainMethod(MethodNode method) {
    return new MethodPlan(
        method,
        titleOf(method),
        false,
        effects.of(method),
        HeapSource.LOOKED_UP_AT_EACH_USE,
        Scope.none("it is no list function"),
        storesIn(method, context.index()));
  }

  private static List<Site> storesIn(MethodNode method, ClassIndex index) {
    Sites sites = new Sites(method);
    FieldPlanner.planStores(method.instructions, index, sites);
    return sites.inOrder();
  }

  private static HeapSource heapSource(Effect effect, boolean isOverload) {
    if (effect == Effect.NONE) {
      return HeapSource.NOT_NEEDED;
    }
    return isOverload ? HeapSource.PARAMETER : HeapSource.LOOKED_UP_ON_ENTRY;
  }

  private static String titleOf(MethodNode method) {
    return Stream.of(Type.getArgumentTypes(method.desc))
        .map(Type::getClassName)
        .collect(Collectors.joining(", ", method.name + "(", ")"));
  }
}
