package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.plan.ClassPlan;
import dev.clp.processor.weave.plan.Forwarder;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.MethodPlan.HeapSource;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Step;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The second stage. It makes every decision about a class, and changes nothing in it. */
public final class ClassPlanner {
  private ClassPlanner() {}

  public static ClassPlan plan(NormalClass normal, Context context) {
    ClassNode type = normal.type();
    List<MethodPlan> methods =
        isPlain(normal, context.index()) ? List.of() : planMethods(normal, context);
    return new ClassPlan(
        type.name,
        FieldPlanner.rootsOf(type, context.index()),
        methods,
        forwardersOf(type, context));
  }

  private static List<Forwarder> forwardersOf(ClassNode type, Context context) {
    return type.methods.stream()
        .filter(method -> context.overloads().needsForwarder(type, method))
        .map(method -> new Forwarder(method, !context.index().signatureOf(type, method).hasTerms()))
        .toList();
  }

  /** Most classes are, and the agent is shown them all, so they are spared the analysis. */
  private static boolean isPlain(NormalClass normal, ClassIndex index) {
    return normal.functions().isEmpty()
        && normal.type().methods.stream()
            .allMatch(method -> barriersIn(normal.type(), method, index).isEmpty());
  }

  private static List<MethodPlan> planMethods(NormalClass normal, Context context) {
    Effects effects = new Effects(normal, context);
    ScopeChooser scopes = new ScopeChooser(normal.functions(), effects, context);
    FunctionPlanner planner = new FunctionPlanner(scopes, effects, context);
    List<MethodPlan> plans = new ArrayList<>();
    Set<MethodNode> plainMethods = new LinkedHashSet<>(normal.type().methods);
    for (ListFunction function : normal.functions()) {
      plainMethods.remove(function.method());
      plans.add(planner.plan(function, function));
      ListFunction overload = normal.overloads().get(function);
      if (overload != null) {
        plans.add(planner.plan(function, overload));
      }
    }
    // A plain method gets no scope, but its uses of @Term fields still need their barriers.
    Scope none = Scope.none("it is no list function");
    for (MethodNode method : plainMethods) {
      Map<AbstractInsnNode, List<Step>> barriers =
          barriersIn(normal.type(), method, context.index());
      if (!barriers.isEmpty()) {
        HeapSource heap = HeapSource.LOOKED_UP_AT_EACH_USE;
        plans.add(new MethodPlan(method, false, false, effects.of(method), heap, none, barriers));
      }
    }
    return List.copyOf(plans);
  }

  private static Map<AbstractInsnNode, List<Step>> barriersIn(
      ClassNode type, MethodNode method, ClassIndex index) {
    Steps steps = new Steps();
    FieldPlanner.planBarriers(type, method.instructions, index, steps);
    return steps.freeze();
  }
}
