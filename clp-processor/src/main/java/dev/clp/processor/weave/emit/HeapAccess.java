package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.NOP;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.MethodPlan.HeapSource;
import org.objectweb.asm.tree.FieldInsnNode;

/** How one method's added code gets at the heap. */
final class HeapAccess {
  private static final int NO_SLOT = -1;

  private final MethodPlan plan;
  private final int slot;

  HeapAccess(MethodPlan plan, MethodEditor editor) {
    this.plan = plan;
    boolean isKept =
        plan.heap() == HeapSource.PARAMETER || plan.heap() == HeapSource.LOOKED_UP_ON_ENTRY;
    this.slot = isKept ? editor.addLocal(Names.MEMORY) : NO_SLOT;
  }

  Code onEntry() {
    return switch (plan.heap()) {
      case NOT_NEEDED, LOOKED_UP_AT_EACH_USE -> new Code();
      // A debugger that steps in from library code misses a method that begins with a call.
      case LOOKED_UP_ON_ENTRY -> new Code().op(NOP).add(lookUp()).local(ASTORE, slot);
      // The user's locals may reuse the slot of the added parameter, so it is copied out.
      case PARAMETER ->
          new Code().loadObject(Instructions.argumentSlots(plan.code())).local(ASTORE, slot);
    };
  }

  Code load() {
    return slot == NO_SLOT ? lookUp() : new Code().loadObject(slot);
  }

  /** Reads or writes the innermost scope. A call could overflow the stack, and this cannot. */
  static FieldInsnNode scopeField(int opcode) {
    return new FieldInsnNode(opcode, Names.MEMORY, "scope", "J");
  }

  /** The same for the height of the shadow stack. */
  static FieldInsnNode heightField(int opcode) {
    return new FieldInsnNode(opcode, Names.MEMORY, "heldCount", "I");
  }

  /** Calls a method of {@code Scopes}, adding the heap to the arguments and to the descriptor. */
  Code callScopes(String name, String descriptor) {
    return load().callStatic(Names.SCOPES, name, Names.withHeap(descriptor));
  }

  private static Code lookUp() {
    return new Code().callStatic(Names.SCOPES, "heap", "()" + Names.MEMORY_TYPE);
  }
}
