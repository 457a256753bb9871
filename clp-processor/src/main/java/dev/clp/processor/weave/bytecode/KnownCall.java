package dev.clp.processor.weave.bytecode;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The few calls that the weaver knows by name. It finds all other operations in the runtime. */
public enum KnownCall {
  /** The {@code cons} that makes a dynamic cell. */
  CONS(Names.CLP, "cons", "(JJ)J"),
  /**
   * Hangs a term on the end of the list that a loop is building. Only the weaver calls it, and like
   * a user's call of a primitive it has no heap argument until it is emitted.
   */
  EXTEND(Names.CLP_OPS, "extend", "(JJJ)J"),
  CAR(Names.CLP, "car", null),
  CDR(Names.CLP, "cdr", null),
  LIST(Names.CLP, "list", null),
  SYMBOL(Names.CLP, "symbol", null),
  COLLECT(Names.HEAP, "collect", null),
  CURRENT_MEMORY(Names.MEMORY, "current", null);

  private final String owner;
  private final String method;

  /** Null if every overload counts. */
  private final @Nullable String descriptor;

  KnownCall(String owner, String method, @Nullable String descriptor) {
    this.owner = owner;
    this.method = method;
    this.descriptor = descriptor;
  }

  public boolean isAt(AbstractInsnNode instruction) {
    return Instructions.isCallTo(instruction, owner, method, descriptor);
  }

  public MethodInsnNode newCall() {
    return new MethodInsnNode(INVOKESTATIC, owner, method, Objects.requireNonNull(descriptor));
  }
}
