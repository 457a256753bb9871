package dev.clp.processor.weave.plan;

import dev.clp.processor.weave.model.Operation;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** One thing that is done at an instruction. A step that replaces the instruction comes last. */
public sealed interface Step {
  /** The steps that need no details. */
  enum Simple implements Step {
    /** At the start of a handler: ends a call out that the exception cut short. */
    RESUME,

    /** At the start of a handler: drops the roots that were held for the call that threw. */
    RELEASE,

    /** Checks an instance field before it is read. */
    READ_BARRIER,
    /** Enters a {@link Scope.Style#LAZY} scope, if doubles are being boxed by now. */
    ENTER_LAZILY,
    /** Opens a scope around a call, since it may be to plain Java that calls list functions. */
    CALL_OUT,
    /** Marks a constructor's call to its superclass, for the scope's {@link Scope.Entry}. */
    SUPER_CALL,
    /** Copies a term into static cells before it is stored in a {@code static final} field. */
    COPY_TO_STATIC,

    /** Replaces {@code Memory.current()}. */
    USE_HEAP,
    /** Removes an instruction whose work the next step does. */
    FOLD
  }

  /**
   * A place where the scope may be collected.
   *
   * @param resumeAt the label or call at which the code goes on
   */
  record Safepoint(Trigger trigger, AbstractInsnNode resumeAt, Roots roots) implements Step {
    /** Why there is a safepoint here. */
    public enum Trigger {
      /** A loop's one backward jump, so that entering the loop costs nothing. */
      BACK_EDGE,
      /** The end of the only branch of a loop that allocates. */
      BRANCH_END,
      /** The head of a loop that has several backward jumps, or a conditional one. */
      LOOP_HEAD,
      /** The start of a catch block, which may have dropped what filled the heap. */
      CATCH,
      /** A call of {@code Heap.collect}, which could not reach this function's cells by itself. */
      REQUEST,
      /** An allocation soon after a {@code catch (HeapFullException)}. */
      RECOVERY
    }
  }

  /** Keeps terms on the heap's shadow stack for the length of a call. */
  record HoldRoots(Roots roots) implements Step {}

  /** Calls a field's write barrier before the store. */
  record WriteBarrier(String holderClass) implements Step {}

  /** Calls the heap overload of the method that is named. */
  record CallOverload(UnderDebugger underDebugger) implements Step {
    /**
     * What the call does instead when a debugger is present, whose breakpoints may miss an
     * overload.
     */
    public enum UnderDebugger {
      SAME,
      CALL_ORIGINAL,
      CALL_OUT_TO_ORIGINAL
    }
  }

  /** Replaces the call of a primitive. */
  record CallOperation(Operation operation) implements Step {}

  /**
   * Replaces {@code car} or {@code cdr} by a test of the cell's kind and a read for each answer.
   * The JIT then knows which kinds this very place meets, and compiles only those.
   */
  record ReadByKind(String operation) implements Step {}

  /** Replaces {@code symbol("literal")}. */
  record LinkSymbol(String name) implements Step {}

  /**
   * Replaces a return by a jump to the code that leaves the scope.
   *
   * @param operands all that is on the stack, from the bottom up
   */
  record Leave(List<Type> operands) implements Step {}
}
