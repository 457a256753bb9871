package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method that is woven as a list function. That is a marked one, or one that handles terms but
 * cannot carry a mark: a lambda, an initialiser (as part of a constructor) or a method of a local
 * class.
 */
public record ListFunction(ClassNode owner, MethodNode method, TermSignature signature) {
  public static List<ListFunction> allIn(ClassNode type, Context context) {
    Lambdas lambdas = new Lambdas(type, context.index());
    List<ListFunction> functions = new ArrayList<>();
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0 && (method.access & ACC_BRIDGE) == 0) {
        TermSignature signature =
            Lambdas.isBody(method) && !HeapOverloads.isDeclaredByWeaver(method)
                ? lambdas.signatureOf(method)
                : context.index().signatureOf(type, method);
        functions.add(new ListFunction(type, method, signature));
      }
    }
    functions.removeIf(candidate -> !candidate.qualifies(context));
    return functions;
  }

  private boolean qualifies(Context context) {
    if (context.overloads().isDueFor(owner, method)) {
      return true;
    }
    boolean marked = context.index().listFunctionMark(owner, method) != null;
    boolean needsNoMark =
        Lambdas.isBody(method) || method.name.startsWith("<") || owner.outerClass != null;
    if (!marked && !needsNoMark) {
      return false;
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (context.index().handlesTerm(instruction)
          || (marked
              && instruction instanceof MethodInsnNode call
              && context.overloads().canTake(call))) {
        return true;
      }
    }
    return signature.hasTerms();
  }
}
