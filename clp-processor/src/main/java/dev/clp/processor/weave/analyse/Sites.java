package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.plan.Site;
import dev.clp.processor.weave.plan.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The steps of one method's plan while they are being gathered, in any order of instructions. */
final class Sites {
  private final MethodNode method;
  private final Map<AbstractInsnNode, List<Step>> steps = new HashMap<>();

  Sites(MethodNode method) {
    this.method = method;
  }

  /** Adds a step after those that the instruction already has. */
  void add(AbstractInsnNode instruction, Step step) {
    steps.computeIfAbsent(instruction, unused -> new ArrayList<>()).add(step);
  }

  boolean hasStepAt(AbstractInsnNode instruction) {
    return steps.containsKey(instruction);
  }

  List<Site> inOrder() {
    List<Site> sites = new ArrayList<>();
    int line = 0;
    AbstractInsnNode[] code = method.instructions.toArray();
    for (int position = 0; position < code.length; position++) {
      if (code[position] instanceof LineNumberNode number) {
        line = number.line;
      }
      for (Step step : steps.getOrDefault(code[position], List.of())) {
        sites.add(new Site(position, "line " + line + memberNamedBy(code[position]), step));
      }
    }
    return sites;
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
}
