package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.model.Optimisation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The first stage. What it leaves is still unwoven code, which calls the public primitives. */
public final class Normaliser {
  private Normaliser() {}

  public static NormalClass normalise(ClassNode type, Context context) {
    MethodReferences.replaceByLambdas(type, context.index());
    if (context.enables(Optimisation.SPECIALISATION)) {
      Specialiser.apply(type, context);
    }
    List<ListFunction> functions = ListFunction.allIn(type, context);
    if (context.enables(Optimisation.CONFINED_HOLDERS)) {
      functions.forEach(function -> ConfinedHolders.releaseIn(function, context.index()));
      ConfinedHolders.addRelease(type);
    }
    Map<ListFunction, ListFunction> overloads = new HashMap<>();
    for (ListFunction function : functions) {
      if (context.enables(Optimisation.SHORT_LISTS)) {
        ShortLists.unpack(function, context.index());
      }
      new TailCalls(function, context.index()).convert();
      if (context.overloads().isDueFor(type, function.method())) {
        MethodNode overload = copyOf(function.method());
        if (context.enables(Optimisation.LOOP_PEELING)) {
          LoopPeeling.apply(overload);
        }
        overloads.put(function, new ListFunction(type, overload, function.signature()));
      }
    }
    return new NormalClass(type, List.copyOf(functions), Map.copyOf(overloads));
  }

  /** A synthetic copy of the code alone. */
  private static MethodNode copyOf(MethodNode method) {
    int access = (method.access | ACC_SYNTHETIC) & ~ACC_VARARGS;
    String[] exceptions = method.exceptions.toArray(String[]::new);
    MethodNode copy = new MethodNode(access, method.name, method.desc, null, exceptions);
    method.accept(copy);
    copy.parameters = null;
    copy.visibleAnnotations = null;
    copy.invisibleAnnotations = null;
    copy.visibleTypeAnnotations = null;
    copy.invisibleTypeAnnotations = null;
    copy.visibleParameterAnnotations = null;
    copy.invisibleParameterAnnotations = null;
    copy.visibleAnnotableParameterCount = 0;
    copy.invisibleAnnotableParameterCount = 0;
    return copy;
  }
}
