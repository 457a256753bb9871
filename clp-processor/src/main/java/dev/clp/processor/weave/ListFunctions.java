package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;

import java.util.LinkedHashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The methods of one class that are woven as list functions: the marked ones, and those that handle
 * terms but cannot carry a mark, which are lambdas, initialisers (as part of constructors) and the
 * methods of local classes.
 */
final class ListFunctions {
  private final ClassIndex index;
  private final Twins twins;
  private final Set<MethodNode> methods = new LinkedHashSet<>();

  ListFunctions(ClassNode type, Lambdas lambdas, ClassIndex index, Twins twins) {
    this.index = index;
    this.twins = twins;
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0
          && (method.access & ACC_BRIDGE) == 0
          && qualifies(type, method, lambdas.signatureOf(method))) {
        methods.add(method);
      }
    }
  }

  Set<MethodNode> methods() {
    return methods;
  }

  /** Whether the instruction yields or takes a term that might point to a cell. */
  boolean handlesTerm(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return index.signature(call).hasTerms();
    }
    if (instruction instanceof FieldInsnNode access && index.termField(access) != null) {
      return access.getOpcode() == GETFIELD
          || access.getOpcode() == GETSTATIC
          || !FieldBarriers.storesConstant(access);
    }
    return false;
  }

  private boolean qualifies(ClassNode type, MethodNode method, TermSignature signature) {
    if (twins.isDueFor(type, method)) {
      return true;
    }
    boolean marked = twins.isMarked(type, method);
    if (!marked
        && !Lambdas.isBody(method)
        && !method.name.startsWith("<")
        && type.outerClass == null) {
      return false;
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (handlesTerm(instruction)
          || (marked && instruction instanceof MethodInsnNode call && twins.existsFor(call))) {
        return true;
      }
    }
    return signature.hasTerms();
  }
}
