package dev.clp.kl1.jvm;

import dev.clp.kl1.jvm.plan.Partition;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.jvm.runtime.Part;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A procedure that is too long for one method. Each part is compiled when it is first reached. */
final class PartedCode extends Code {
  /** This method's frame, and those through which it calls and is called. */
  private static final int FRAME_BYTES = 512;

  private final GoalKind kind;
  private final Partition partition;
  private final IntFunction<Part> compiler;
  private final @Nullable Part[] parts;

  PartedCode(GoalKind kind, Partition partition, IntFunction<Part> compiler) {
    this.kind = kind;
    this.partition = partition;
    this.compiler = compiler;
    this.parts = new Part[partition.parts()];
  }

  @Override
  public void start(Context context, int stackBytes, long[] arguments, int first) {
    System.arraycopy(arguments, first, context.arguments, 0, kind.arity());
    if (stackBytes < FRAME_BYTES || (context.fuel <= 0 && !context.refuel())) {
      context.setAside(kind);
      return;
    }
    int next = 0;
    while (next != Part.DONE) {
      next = part(partition.partOf(next)).resume(context, stackBytes - FRAME_BYTES, next);
    }
  }

  private Part part(int number) {
    Part part = parts[number];
    if (part == null) {
      part = compiler.apply(number);
      parts[number] = part;
    }
    return part;
  }
}
