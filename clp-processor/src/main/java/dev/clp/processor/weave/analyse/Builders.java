package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.analyse.Effects.Route;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the list functions that make no garbage, because every cell they make goes into their
 * result: append, reverse, a copy, a tree constructor. Collecting their scope could free nothing,
 * so they need none. If one throws, its cells are left to the caller's scope.
 */
final class Builders {
  private final Effects effects;
  private final ClassIndex index;

  /** Each builder, with its effect apart from the cells of its result. */
  private final Map<MethodNode, Effect> remaining = new HashMap<>();

  Builders(List<ListFunction> functions, Effects effects, ClassIndex index) {
    this.effects = effects;
    this.index = index;
    // Starts from the hope that all are builders, so that recursive ones can vouch for each other.
    List<ListFunction> candidates = functions.stream().filter(this::isCandidate).toList();
    candidates.forEach(function -> remaining.put(function.method(), Effect.USES_HEAP));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (ListFunction function : candidates) {
        changed |= includes(function) && reconsider(function);
      }
    }
  }

  boolean includes(ListFunction function) {
    return remaining.containsKey(function.method());
  }

  /** Whether the function is a builder whose arithmetic may still leave boxed doubles behind. */
  boolean boxesReals(ListFunction function) {
    return remaining.get(function.method()) == Effect.BOXES_REALS;
  }

  private boolean isCandidate(ListFunction function) {
    return effects.of(function.method()) == Effect.ALLOCATES
        && function.signature().returnsTerm()
        && function.method().tryCatchBlocks.isEmpty();
  }

  /** Judges a builder by what is now known of the others, and returns whether anything changed. */
  private boolean reconsider(ListFunction function) {
    MethodNode method = function.method();
    Effect effect = effectApartFromResult(method);
    if (effect == Effect.ALLOCATES
        || new FreshCells(this::isFresh, this::keepsArguments).mayBeDropped(function)) {
      remaining.remove(method);
      return true;
    }
    return remaining.put(method, effect) != effect;
  }

  private Effect effectApartFromResult(MethodNode method) {
    Effect effect = Effect.USES_HEAP;
    for (AbstractInsnNode instruction : method.instructions) {
      if (!isFresh(instruction)) {
        effect = effect.or(effects.of(instruction));
      } else if (effects.callAt(instruction).route() == Route.OVERLOAD) {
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
    return route == Route.OVERLOAD
        ? remaining.containsKey(effects.ownMethod(call))
        : keepsArguments(call);
  }

  /** Whether the call makes cells that hold all of its arguments. */
  private boolean keepsArguments(MethodInsnNode call) {
    return KnownCall.EXTEND.isAt(call)
        || KnownCall.CONS.isAt(call)
        || KnownCall.LIST.isAt(call)
        || Operation.makesRecord(call, index);
  }
}
