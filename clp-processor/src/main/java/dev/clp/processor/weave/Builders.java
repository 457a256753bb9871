package dev.clp.processor.weave;

import dev.clp.processor.weave.Effects.Route;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the list functions that make no garbage, because every cell they make goes into their
 * result: append, reverse, a copy, a tree constructor. Collecting their scope could free nothing,
 * so they are woven as if they did not allocate. If one throws, its cells are left to the caller's
 * scope.
 */
final class Builders {
  private final Effects effects;
  private final ClassIndex index;

  /** Each builder, with its effect apart from the cells of its result. */
  private final Map<MethodNode, Effect> remaining = new HashMap<>();

  Builders(ClassContext context, Lambdas lambdas) {
    this.effects = context.effects();
    this.index = context.index();
    for (MethodNode method : context.listFunctions().methods()) {
      if (effects.of(method) == Effect.ALLOCATES
          && lambdas.signatureOf(method).returnsTerm()
          && method.tryCatchBlocks.isEmpty()) {
        remaining.put(method, Effect.USES_HEAP);
      }
    }
    // Starts from the hope that all are builders, so that recursive ones can vouch for each other.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (MethodNode method : Map.copyOf(remaining).keySet()) {
        Effect effect = effectApartFromResult(method);
        if (effect == Effect.ALLOCATES
            || FreshCells.mayBeDropped(
                context.className(), method, this::isFresh, this::keepsArguments)) {
          remaining.remove(method);
          changed = true;
        } else {
          changed |= remaining.put(method, effect) != effect;
        }
      }
    }
  }

  /** The effect that decides the method's scope. */
  Effect effectOf(MethodNode method) {
    return remaining.getOrDefault(method, effects.of(method));
  }

  private Effect effectApartFromResult(MethodNode method) {
    Effect effect = Effect.USES_HEAP;
    for (AbstractInsnNode instruction : method.instructions) {
      if (!isFresh(instruction)) {
        effect = effect.or(effects.of(instruction));
      } else if (effects.callAt(instruction).route() == Route.TWIN) {
        MethodNode callee = effects.ownMethod((MethodInsnNode) instruction);
        effect = effect.or(remaining.getOrDefault(callee, Effect.ALLOCATES));
      }
    }
    return effect;
  }

  /** Whether the instruction makes cells, all of which its result reaches. */
  private boolean isFresh(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call)) {
      return false;
    }
    Route route = effects.callAt(call).route();
    return route == Route.TWIN
        ? remaining.containsKey(effects.ownMethod(call))
        : keepsArguments(call);
  }

  /** Whether the call makes cells that hold all of its arguments. */
  private boolean keepsArguments(MethodInsnNode call) {
    return TailCalls.isExtension(call)
        || Operation.isCons(call)
        || Operation.isList(call)
        || Operation.makesRecord(call, index);
  }
}
