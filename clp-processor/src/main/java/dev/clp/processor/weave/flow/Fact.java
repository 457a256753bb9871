package dev.clp.processor.weave.flow;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Value;

/**
 * What is known of one local or operand.
 *
 * @param newArray the instruction that made it, if it is a primitive array made in this method
 */
public record Fact(BasicValue basic, Kind kind, @Nullable AbstractInsnNode newArray)
    implements Value {
  /** What the value is to the collector. */
  public enum Kind {
    PLAIN,
    TERM,
    /** The array of a {@code @Term long...} parameter. */
    TERM_ARRAY,
    /** The method's receiver. */
    THIS
  }

  @Override
  public int getSize() {
    return basic.getSize();
  }
}
