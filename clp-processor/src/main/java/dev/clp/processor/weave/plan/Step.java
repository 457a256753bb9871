package dev.clp.processor.weave.plan;

import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.Operation;
import java.util.List;
import org.objectweb.asm.Type;

/** One thing that is done at an instruction. A step that replaces the instruction comes last. */
public sealed interface Step {
  /** The step in a listing. */
  String describe();

  /** At the start of a handler: ends the call out and the holding that the exception cut short. */
  record Unwind() implements Step {
    @Override
    public String describe() {
      return "unwind the interrupted call";
    }
  }

  /**
   * A place where the scope may be collected.
   *
   * @param resumeAt the position of the label or call at which the code goes on
   */
  record Safepoint(Trigger trigger, int resumeAt, Roots roots) implements Step {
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

    @Override
    public String describe() {
      return "safepoint (" + Words.of(trigger) + ") with roots " + roots.describe();
    }
  }

  /** Enters a {@link Scope.Style#LAZY} scope, if doubles are being boxed by now. */
  record EnterLazily() implements Step {
    @Override
    public String describe() {
      return "enter the scope if doubles are being boxed";
    }
  }

  /** Keeps terms on the heap's shadow stack for the length of a call. */
  record HoldRoots(Roots roots) implements Step {
    @Override
    public String describe() {
      return "hold roots " + roots.describe();
    }
  }

  /** Opens a scope around a call, since it may be to plain Java that calls list functions. */
  record CallOut() implements Step {
    @Override
    public String describe() {
      return "call out";
    }
  }

  /** Marks a constructor's call to its superclass, for the scope's {@link Scope.Entry}. */
  record SuperCall() implements Step {
    @Override
    public String describe() {
      return "the super call";
    }
  }

  /** Calls a field's write barrier before the store. */
  record WriteBarrier(String declaringClass) implements Step {
    @Override
    public String describe() {
      return "write barrier";
    }
  }

  /** Copies a term into static cells before it is stored in a {@code static final} field. */
  record CopyToStatic() implements Step {
    @Override
    public String describe() {
      return "copy into static cells";
    }
  }

  /** Calls the heap overload of the method that is named. */
  record CallOverload() implements Step {
    @Override
    public String describe() {
      return "pass the heap";
    }
  }

  /** Replaces the call of a primitive. */
  record CallOperation(Operation operation) implements Step {
    @Override
    public String describe() {
      return "call " + Names.simpleName(operation.owner()) + "." + operation.name();
    }
  }

  /** Replaces {@code Memory.current()}. */
  record UseHeap() implements Step {
    @Override
    public String describe() {
      return "use the heap at hand";
    }
  }

  /** Replaces {@code symbol("literal")}. */
  record LinkSymbol(String name) implements Step {
    @Override
    public String describe() {
      return "link the symbol " + name + " once";
    }
  }

  /** Removes an instruction whose work the next step does. */
  record Fold() implements Step {
    @Override
    public String describe() {
      return "fold into the next";
    }
  }

  /**
   * Replaces a return by a jump to the code that leaves the scope.
   *
   * @param operands all that is on the stack, from the bottom up
   */
  record Leave(List<Type> operands) implements Step {
    public Leave {
      operands = List.copyOf(operands);
    }

    @Override
    public String describe() {
      return "leave the scope";
    }
  }
}
