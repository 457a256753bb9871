package dev.clp.processor.weave;

import dev.clp.processor.weave.TermInterpreter.Fact;
import dev.clp.processor.weave.TermInterpreter.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Puts a function's terms on the heap's shadow stack for the length of a call in which marking may
 * start. A local can be the only reference to a semi-static cell, and nothing else would tell the
 * marker. The arguments need no holding, since the callee answers for them.
 */
final class HeldTerms {
  private final TermFlow flow;
  private final Captures captures;
  private final ScopePlan plan;
  private final int scratchSlot;
  private final Map<AbstractInsnNode, Code> holds = new HashMap<>();

  HeldTerms(TermFlow flow, Captures captures, ScopePlan plan, int scratchSlot) {
    this.flow = flow;
    this.captures = captures;
    this.plan = plan;
    this.scratchSlot = scratchSlot;
  }

  /** Notes a call in which marking may start. */
  void plan(AbstractInsnNode call) {
    List<Fact> stack = flow.stackAt(call);
    int waiting = stack.size() - TermFlow.operandCount(call);
    int lowest = 0;
    while (lowest < waiting && !isHeld(stack.get(lowest))) {
      lowest++;
    }
    Spill spill =
        new Spill(lowest == waiting ? List.of() : stack.subList(lowest, stack.size()), scratchSlot);
    Map<Integer, Fact> terms = flow.liveLocalsAt(call);
    terms.putAll(captures.pendingAt(call));
    spill.bySlot().entrySet().stream()
        .limit(waiting - lowest)
        .forEach(operand -> terms.put(operand.getKey(), operand.getValue()));
    terms.values().removeIf(fact -> !isHeld(fact));
    if (terms.isEmpty()) {
      return;
    }
    Code code = spill.store();
    terms.forEach(
        (slot, fact) -> {
          if (fact.kind() == Kind.TERM) {
            code.loadLong(slot).callScopes("hold", "(J)V", plan.heapSlot());
          } else {
            code.loadObject(slot).callScopes("hold", "([J)V", plan.heapSlot());
          }
        });
    holds.put(call, code.add(spill.reload()));
  }

  /** To be used once for each call. */
  Code before(AbstractInsnNode call) {
    return holds.getOrDefault(call, new Code());
  }

  Code after(AbstractInsnNode call) {
    return holds.containsKey(call) ? release() : new Code();
  }

  /** For a handler, which any of the calls may have thrown to. */
  Code afterAny() {
    return holds.isEmpty() ? new Code() : release();
  }

  private Code release() {
    return new Code().callScopes("release", "()V", plan.heapSlot());
  }

  private boolean isHeld(Fact fact) {
    return fact.kind() == Kind.TERM || flow.holdsTerms(fact);
  }
}
