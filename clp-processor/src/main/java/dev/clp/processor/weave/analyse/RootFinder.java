package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.flow.Fact;
import dev.clp.processor.weave.flow.Fact.Kind;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.plan.Roots;
import dev.clp.processor.weave.plan.Roots.Root;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Finds the terms that a function will still use after some point. */
final class RootFinder {
  private RootFinder() {}

  /** The roots of a collection, which updates them. All waiting operands go to locals meanwhile. */
  static Roots atSafepoint(AbstractInsnNode point, TermFlow flow) {
    List<Fact> stack = flow.stackAt(point);
    Map<Root, Fact> roots = among(flow.liveLocalsAt(point), stack, flow);
    // An array that is being filled is on the stack twice, and must be updated only once.
    Set<Fact> arrays = new HashSet<>();
    roots.values().removeIf(fact -> fact.kind() != Kind.TERM && !arrays.add(fact));
    return new Roots(typesOf(stack), List.copyOf(roots.keySet()));
  }

  /**
   * The roots for the shadow stack, during a call in which marking may start. A local can be the
   * only reference to a semi-static cell, and nothing else would tell the marker. The arguments are
   * not among them, since the callee answers for those.
   */
  static Roots acrossCall(AbstractInsnNode call, Body body) {
    TermFlow flow = body.flow();
    List<Fact> stack = flow.stackAt(call);
    int firstArgument = stack.size() - Instructions.operandCount(call);
    int lowest = 0;
    while (lowest < firstArgument && !isRoot(stack.get(lowest), flow)) {
      lowest++;
    }
    List<Fact> waiting = stack.subList(lowest, firstArgument);
    List<Fact> spilled = waiting.isEmpty() ? List.of() : stack.subList(lowest, stack.size());
    Map<Integer, Fact> locals = flow.liveLocalsAt(call);
    locals.putAll(body.captures().pendingAt(call));
    return new Roots(typesOf(spilled), List.copyOf(among(locals, waiting, flow).keySet()));
  }

  static List<Type> typesOf(List<Fact> operands) {
    return operands.stream().map(operand -> operand.basic().getType()).toList();
  }

  private static Map<Root, Fact> among(
      Map<Integer, Fact> locals, List<Fact> operands, TermFlow flow) {
    Map<Root, Fact> roots = new LinkedHashMap<>();
    locals.forEach((slot, fact) -> roots.put(new Root(false, slot, flow.holdsTerms(fact)), fact));
    for (int index = 0; index < operands.size(); index++) {
      Fact fact = operands.get(index);
      roots.put(new Root(true, index, flow.holdsTerms(fact)), fact);
    }
    roots.values().removeIf(fact -> !isRoot(fact, flow));
    return roots;
  }

  private static boolean isRoot(Fact fact, TermFlow flow) {
    return fact.kind() == Kind.TERM || flow.holdsTerms(fact);
  }
}
