package dev.clp.processor.weave;

import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Rewrites the single instructions of a list function: its calls and its stores to fields. */
final class CallRewriter {
  /** The most that one operation makes. */
  private static final int MAX_CONSES = 3;

  private final ClassContext context;
  private final MethodEditor editor;
  private final ScopePlan plan;
  private final HeldTerms held;
  private int consesPutOff;

  CallRewriter(ClassContext context, MethodEditor editor, ScopePlan plan, HeldTerms held) {
    this.held = held;
    this.context = context;
    this.editor = editor;
    this.plan = plan;
  }

  void rewrite(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode store) {
      if (FieldBarriers.isNeededAt(store, context.index())) {
        editor.insertBefore(store, context.barriers().before(store, heap(), editor.scratchSlot()));
      }
      return;
    }
    editor.insertBefore(instruction, held.before(instruction));
    editor.insertAfter(instruction, held.after(instruction));
    switch (context.effects().callAt(instruction).route()) {
      case DIRECT, INTERNAL -> {}
      case OPERATION -> callOperation((MethodInsnNode) instruction);
      case HEAP -> editor.replace(instruction, heap());
      case TWIN -> callTwin((MethodInsnNode) instruction);
      case CALL_OUT -> {
        editor.insertBefore(instruction, plan.callOut());
        editor.insertAfter(instruction, plan.resume());
      }
    }
  }

  private void callOperation(MethodInsnNode call) {
    if (call.owner.equals(Names.CLP)
        && call.name.equals("symbol")
        && MethodEditor.straightBefore(call) instanceof LdcInsnNode literal
        && literal.cst instanceof String name) {
      editor.replace(literal, new Code());
      editor.replace(call, new Code().linkConstant("symbol", "symbol", "J", name));
      return;
    }
    if (Operation.isCons(call)) {
      makeConses(call);
      return;
    }
    Operation operation = Objects.requireNonNull(Operation.of(call, context.index()));
    Code code = operation.takesHeap() ? heap() : new Code();
    // With no scope there is no collection, so the list being extended is still young.
    boolean unguarded = TailCalls.isExtension(call) && plan.style() == ScopePlan.Style.NONE;
    String name = unguarded ? "extendYoung" : operation.name();
    editor.replace(call, code.callStatic(operation.owner(), name, operation.descriptor()));
  }

  /** Nested conses are made a few at a time, by the last call of each group. */
  private void makeConses(MethodInsnNode call) {
    consesPutOff++;
    if (consesPutOff < MAX_CONSES && Operation.isCons(MethodEditor.straightAfter(call))) {
      editor.replace(call, new Code());
      return;
    }
    String name = consesPutOff == 1 ? "cons" : "conses";
    String descriptor = Names.withHeap("(J" + "J".repeat(consesPutOff) + ")J");
    editor.replace(call, heap().callStatic(Names.CLP_OPS, name, descriptor));
    consesPutOff = 0;
  }

  private void callTwin(MethodInsnNode call) {
    editor.insertBefore(call, heap());
    call.desc = Names.withHeap(call.desc);
  }

  private Code heap() {
    return new Code().loadObject(plan.heapSlot());
  }
}
