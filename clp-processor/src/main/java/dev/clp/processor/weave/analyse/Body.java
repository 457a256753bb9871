package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.analyse.Loops.Loop;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.flow.Captures;
import dev.clp.processor.weave.flow.Fact;
import dev.clp.processor.weave.flow.Fact.Kind;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.plan.Scope.Entry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * What is known of the code of one list function, or of its heap overload, before anything is
 * decided for it.
 *
 * @param superCall a constructor's call to its superclass, or to another of its own
 * @param inScope the instructions that run inside the scope, if the function is given one
 */
record Body(
    ListFunction function,
    TermFlow flow,
    Captures captures,
    List<Loop> loops,
    @Nullable AbstractInsnNode superCall,
    Entry entry,
    List<AbstractInsnNode> inScope) {
  static Body of(ListFunction function, Effects effects, ClassIndex index) {
    TermFlow flow = new TermFlow(function, index);
    List<AbstractInsnNode> code = flow.instructions();
    AbstractInsnNode superCall = findSuperCall(flow);
    int afterSuperCall = superCall == null ? 0 : flow.positionOf(superCall) + 1;
    Entry entry = Entry.AT_START;
    if (superCall != null) {
      boolean worksFirst = code.stream().limit(afterSuperCall - 1).anyMatch(index::handlesTerm);
      entry = worksFirst ? Entry.BEFORE_SUPER_CALL : Entry.AFTER_SUPER_CALL;
    }
    int firstInScope = entry == Entry.AFTER_SUPER_CALL ? afterSuperCall : 0;
    List<AbstractInsnNode> inScope = code.subList(firstInScope, code.size());
    List<Loop> loops = Loops.thatAllocate(flow, effects);
    return new Body(function, flow, new Captures(flow, index), loops, superCall, entry, inScope);
  }

  boolean isInScope(AbstractInsnNode instruction) {
    return flow.positionOf(instruction) >= flow.positionOf(inScope.get(0));
  }

  private static @Nullable AbstractInsnNode findSuperCall(TermFlow flow) {
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (instruction instanceof MethodInsnNode call
          && call.name.equals(Names.CONSTRUCTOR)
          && flow.isReachable(call)) {
        List<Fact> stack = flow.stackAt(call);
        if (stack.get(stack.size() - Instructions.operandCount(call)).kind() == Kind.THIS) {
          return call;
        }
      }
    }
    return null;
  }
}
