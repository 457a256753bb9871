package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.model.TermSignature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A lambda taken apart, which can stand in for a template's last parameter. Wherever the template
 * has the function, on the stack or in its slot, the copy has the captured values. Under the
 * function's arguments they lie just where the body expects them.
 *
 * @param captures the types of the captured values, a receiver first
 */
record Closure(List<Type> captures, List<Boolean> capturesAreTerms, Handle body) {
  MethodNode copyOf(MethodNode template, String name) {
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(template.desc)));
    String function = parameters.remove(parameters.size() - 1).getInternalName();
    parameters.addAll(captures);
    String descriptor =
        Type.getMethodDescriptor(
            Type.getReturnType(template.desc), parameters.toArray(Type[]::new));
    MethodNode copy =
        new MethodNode(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, template.desc, null, null);
    template.accept(copy);
    copy.desc = descriptor;
    int slot = Instructions.argumentSlots(template) - 1;
    for (AbstractInsnNode node : copy.instructions.toArray()) {
      substitute(node, function, slot, copy.instructions);
    }
    copy.maxLocals += slots();
    copy.maxStack += 2 * slots();
    return copy;
  }

  TermSignature signatureOf(MethodNode template) {
    TermSignature original = TermSignature.of(template);
    Set<Integer> terms = new HashSet<>();
    original.parametersFromEnd().forEach(fromEnd -> terms.add(fromEnd - 1 + captures.size()));
    for (int capture = 0; capture < captures.size(); capture++) {
      if (capturesAreTerms.get(capture)) {
        terms.add(captures.size() - 1 - capture);
      }
    }
    return new TermSignature(Set.copyOf(terms), original.returnsTerm());
  }

  private void substitute(AbstractInsnNode node, String function, int slot, InsnList code) {
    if (node instanceof VarInsnNode local && local.var == slot) {
      code.insert(node, loadCaptures(slot).instructions());
      code.remove(node);
    } else if (node instanceof VarInsnNode local && local.var > slot) {
      local.var += slots() - 1;
    } else if (node instanceof IincInsnNode increment && increment.var > slot) {
      increment.var += slots() - 1;
    } else if (node instanceof FrameNode frame) {
      frame.local = withCaptures(frame.local, function);
      frame.stack = withCaptures(frame.stack, function);
    } else if (node instanceof MethodInsnNode call && call.owner.equals(function)) {
      code.set(
          call,
          new MethodInsnNode(
              opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface()));
    }
  }

  private Code loadCaptures(int firstSlot) {
    Code code = new Code();
    int slot = firstSlot;
    for (Type capture : captures) {
      code.local(capture.getOpcode(ILOAD), slot);
      slot += capture.getSize();
    }
    return code;
  }

  private List<Object> withCaptures(List<Object> frameTypes, String function) {
    List<Object> replaced = new ArrayList<>();
    for (Object frameType : frameTypes) {
      if (frameType.equals(function)) {
        captures.forEach(capture -> replaced.add(MethodEditor.frameType(capture)));
      } else {
        replaced.add(frameType);
      }
    }
    return replaced;
  }

  private int opcode() {
    return switch (body.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_INVOKESPECIAL -> INVOKESPECIAL;
      case H_INVOKEINTERFACE -> INVOKEINTERFACE;
      default -> INVOKEVIRTUAL;
    };
  }

  private int slots() {
    return captures.stream().mapToInt(Type::getSize).sum();
  }
}
