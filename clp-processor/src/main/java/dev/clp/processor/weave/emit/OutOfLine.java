package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.NOP;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Names;
import java.util.List;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps the JIT from inlining a method, by making its bytecode longer than HotSpot will inline.
 * Java has no public way to ask for that. The padding costs nothing once the method is compiled.
 */
public final class OutOfLine {
  /** One more than HotSpot's {@code FreqInlineSize}. */
  private static final int LEAST_BYTES = 326;

  private OutOfLine() {}

  /** Pads the methods that are marked for it, and returns whether there were any. */
  public static boolean applyToMarked(ClassNode type) {
    List<MethodNode> marked =
        type.methods.stream()
            .filter(method -> Annotations.contain(method.invisibleAnnotations, Names.OUT_OF_LINE))
            .toList();
    marked.forEach(OutOfLine::pad);
    return !marked.isEmpty();
  }

  static void pad(MethodNode method) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.instructions.accept(size);
    Code padding = new Code();
    for (int bytes = size.getMinSize(); bytes < LEAST_BYTES; bytes++) {
      padding.op(NOP);
    }
    method.instructions.insert(padding.instructions());
  }
}
