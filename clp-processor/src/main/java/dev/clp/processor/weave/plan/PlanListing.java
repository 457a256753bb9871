package dev.clp.processor.weave.plan;

import dev.clp.processor.weave.bytecode.Names;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A plan as text, for people. It reads the code, so it must be made before the plan is emitted. */
public final class PlanListing {
  private PlanListing() {}

  public static String of(ClassPlan plan) {
    StringJoiner parts = new StringJoiner("\n");
    parts.add("class " + plan.className().replace('/', '.') + "\n");
    for (RootField root : plan.fields()) {
      String source =
          root.table() == null ? "linked at run time" : "from " + Names.simpleName(root.table());
      parts.add("field " + root.field().name + ": a root, " + source + "\n");
    }
    plan.methods().forEach(method -> parts.add(listingOf(method)));
    plan.forwarders().forEach(each -> parts.add("forwarder " + titleOf(each.target()) + "\n"));
    return parts.toString();
  }

  private static String listingOf(MethodPlan plan) {
    StringJoiner lines = new StringJoiner("\n  ", "", "\n");
    lines.add((plan.isOverload() ? "heap overload " : "method ") + titleOf(plan.code()));
    lines.add("effect: " + spell(plan.effect()));
    lines.add("heap:   " + spell(plan.heap()));
    lines.add("scope:  " + describe(plan.scope()));
    if (plan.isOutOfLine()) {
      lines.add("kept from being inlined");
    }
    int line = 0;
    for (AbstractInsnNode instruction : plan.code().instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      }
      for (Step step : plan.stepsAt(instruction)) {
        lines.add("line " + line + memberNamedBy(instruction) + ": " + describe(step));
      }
    }
    return lines.toString();
  }

  private static String titleOf(MethodNode method) {
    return Stream.of(Type.getArgumentTypes(method.desc))
        .map(Type::getClassName)
        .collect(Collectors.joining(", ", method.name + "(", ")"));
  }

  private static String memberNamedBy(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return ", " + Names.simpleName(call.owner) + "." + call.name;
    }
    if (instruction instanceof FieldInsnNode access) {
      return ", " + Names.simpleName(access.owner) + "." + access.name;
    }
    return "";
  }

  private static String describe(Scope scope) {
    return spell(scope.style())
        + ", since "
        + scope.reason()
        + (scope.entry() == Scope.Entry.AT_START ? "" : "; entered " + spell(scope.entry()))
        + (scope.keepsResult() ? "; keeps its result" : "")
        + (scope.callsOut() ? "; calls out" : "")
        + (scope.holdsRoots() ? "; holds roots" : "");
  }

  private static String describe(Step step) {
    if (step instanceof Step.Safepoint point) {
      return "safepoint (" + spell(point.trigger()) + ") with roots " + describe(point.roots());
    } else if (step instanceof Step.HoldRoots hold) {
      return "hold roots " + describe(hold.roots());
    } else if (step instanceof Step.WriteBarrier) {
      return "write barrier";
    } else if (step instanceof Step.CallOverload call) {
      return call.underDebugger() == Step.CallOverload.UnderDebugger.SAME
          ? "pass the heap"
          : "pass the heap, unless debugged";
    } else if (step instanceof Step.CallOperation call) {
      return "call " + Names.simpleName(call.operation().owner()) + "." + call.operation().name();
    } else if (step instanceof Step.ReadByKind) {
      return "read by kind";
    } else if (step instanceof Step.LinkSymbol symbol) {
      return "link the symbol " + symbol.name() + " once";
    } else if (step instanceof Step.Leave) {
      return "leave the scope";
    }
    return switch ((Step.Simple) step) {
      case RESUME -> "end the interrupted call out";
      case RELEASE -> "release the interrupted call's roots";
      case READ_BARRIER -> "read barrier";
      case ENTER_LAZILY -> "enter the scope if doubles are being boxed";
      case CALL_OUT -> "call out";
      case SUPER_CALL -> "the super call";
      case COPY_TO_STATIC -> "copy into static cells";

      case USE_HEAP -> "use the heap at hand";
      case FOLD -> "fold into the next";
    };
  }

  private static String describe(Roots roots) {
    StringJoiner names = new StringJoiner(", ", "[", "]");
    for (Roots.Root root : roots.members()) {
      String place = (root.isOperand() ? "operand " : "local ") + root.index();
      names.add(root.isArray() ? "array in " + place : place);
    }
    return names + (roots.spilled().isEmpty() ? "" : ", spilling " + roots.spilled().size());
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
