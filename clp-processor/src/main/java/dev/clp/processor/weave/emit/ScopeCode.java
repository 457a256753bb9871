package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Scope.Style;
import org.objectweb.asm.Opcodes;

/** The calls of {@code Scopes} that keep one method's scope, and the locals that they use. */
final class ScopeCode {
  private static final int NO_SLOT = -1;

  /** The methods of {@code Scopes} for one style. */
  private record Protocol(String enter, String leave, String isDue, String collect) {}

  private final Scope scope;
  private final HeapAccess heap;

  /** Holds the entry of the free-cell stack to restore on leaving. */
  private final int outerSlot;

  /** Holds the function's own entry, if it calls out. */
  private final int ownSlot;

  /** Holds the height of the shadow stack on entry, if the function holds roots. */
  private final int heightSlot;

  ScopeCode(Scope scope, HeapAccess heap, MethodEditor editor) {
    this.scope = scope;
    this.heap = heap;
    this.outerSlot = scope.exists() ? editor.addLocal(Opcodes.LONG) : NO_SLOT;
    this.ownSlot = scope.callsOut() ? editor.addLocal(Opcodes.LONG) : NO_SLOT;
    this.heightSlot = scope.holdsRoots() ? editor.addLocal(Opcodes.INTEGER) : NO_SLOT;
  }

  private Protocol protocol() {
    return switch (scope.style()) {
      case LAZY -> new Protocol("enterLater", "leaveIfEntered", "isDueIfEntered", "collect");
      case EAGER -> new Protocol("enter", "leave", "isDue", "collect");
      case MARKING -> new Protocol("enter", "leaveOrMark", "isDueOrWanted", "collectOrMark");
      case FROM_PLAIN ->
          new Protocol("enterFromPlain", "leaveFromPlain", "isDueOrWanted", "collectFromPlain");
      case NONE -> throw new IllegalStateException("a step needs a scope, and the plan has none");
    };
  }

  /** Gives the locals a value, for the frames that come before the scope is entered. */
  Code clearLocals() {
    Code code = new Code().op(LCONST_0).storeLong(outerSlot);
    if (scope.holdsRoots()) {
      code.op(ICONST_0).local(ISTORE, heightSlot);
    }
    return scope.callsOut() ? code.op(LCONST_0).storeLong(ownSlot) : code;
  }

  Code enter() {
    Code code = heap.callScopes(protocol().enter(), "()J").storeLong(outerSlot).add(noteOwn());
    return scope.holdsRoots()
        ? code.add(heap.load()).add(HeapAccess.heightField(GETFIELD)).local(ISTORE, heightSlot)
        : code;
  }

  /** Cells made before a lazy entry are left to the caller's scope. */
  Code enterLazily() {
    return callWith(outerSlot, "enterIfBoxing", "(J)J").storeLong(outerSlot);
  }

  /** Pops the scope. A term that is being returned is on top of the stack, and is kept. */
  Code leaveByReturn() {
    return callWith(outerSlot, protocol().leave(), scope.keepsResult() ? "(JJ)J" : "(J)V");
  }

  Code leaveByThrow() {
    return (scope.callsOut() ? resume() : new Code())
        .add(releaseAnyRoots())
        .add(callWith(outerSlot, protocol().leave(), "(J)V"));
  }

  /** Pushes whether a loop should collect now. */
  Code isDue() {
    return scope.style() == Style.LAZY
        ? enterLazily().add(callWith(outerSlot, protocol().isDue(), "(J)Z"))
        : heap.callScopes(protocol().isDue(), "()Z");
  }

  /** Takes the array of roots from the stack. */
  Code collect() {
    return scope.style() == Style.FROM_PLAIN
        ? callWith(outerSlot, protocol().collect(), "([[JJ)J").storeLong(outerSlot)
        : heap.callScopes(protocol().collect(), "([[J)V");
  }

  /** Needed after entering, and after a collection has raised the scope's base. */
  Code noteOwn() {
    return scope.callsOut()
        ? heap.load().add(HeapAccess.scopeField(GETFIELD)).storeLong(ownSlot)
        : new Code();
  }

  Code callOut() {
    return callWith(ownSlot, "callOut", "(J)V");
  }

  Code resume() {
    return restore(ownSlot);
  }

  /**
   * Whether a scope that was not popped would stay, since the caller may have no handler to pop it.
   */
  boolean mayHavePlainCaller() {
    return scope.style() == Style.FROM_PLAIN;
  }

  /** Pops the scope without collecting it. */
  Code abandon() {
    return restore(outerSlot);
  }

  Code releaseAnyRoots() {
    return scope.holdsRoots() ? releaseRoots() : new Code();
  }

  Code releaseRoots() {
    return heap.load().local(ILOAD, heightSlot).add(HeapAccess.heightField(PUTFIELD));
  }

  private Code restore(int slot) {
    return heap.load().loadLong(slot).add(HeapAccess.scopeField(PUTFIELD));
  }

  private Code callWith(int slot, String name, String descriptor) {
    return new Code().loadLong(slot).add(heap.callScopes(name, descriptor));
  }
}
