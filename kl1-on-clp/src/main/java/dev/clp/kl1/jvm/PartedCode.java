package dev.clp.kl1.jvm;

import dev.clp.kl1.jvm.plan.Partition;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.machine.GoalKind;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A procedure that is too long for one method. Each part is compiled when it is first reached. */
final class PartedCode extends Code {
  /** This method's frame, and those through which it calls and is called. */
  private static final int FRAME_BYTES = 512;

  private final GoalKind kind;
  private final Partition partition;
  private final IntFunction<Code> compiler;
  private final @Nullable Code[] parts;

  PartedCode(GoalKind kind, Partition partition, IntFunction<Code> compiler) {
    this.kind = kind;
    this.partition = partition;
    this.compiler = compiler;
    this.parts = new Code[partition.parts()];
  }

  @Override
  public int run(Context context, int stackBytes, int instruction) {
    if (stackBytes < 0 || context.fuel <= 0 || context.top > context.limit) {
      context.depart(kind.number(), 0, Context.SET_ASIDE);
      return DONE;
    }
    int next = instruction;
    while (next != DONE) {
      next = part(partition.partOf(next)).run(context, stackBytes - FRAME_BYTES, next);
    }
    return DONE;
  }

  private Code part(int number) {
    Code part = parts[number];
    if (part == null) {
      part = compiler.apply(number);
      parts[number] = part;
    }
    return part;
  }
}
