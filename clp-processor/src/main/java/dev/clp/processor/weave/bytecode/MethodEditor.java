package dev.clp.processor.weave.bytecode;

import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Adds code and locals to a method and keeps its stack map frames right. The compiler's frames are
 * patched rather than computed anew, so no question about the class hierarchy ever arises.
 */
public final class MethodEditor {
  private final MethodNode method;
  private final int originalLocals;
  private final List<Object> addedLocals = new ArrayList<>();

  /** A frame names a half-built object by a label, which must stay right before its {@code new}. */
  private final Map<AbstractInsnNode, LabelNode> labelsOfNew = new HashMap<>();

  public MethodEditor(MethodNode method) {
    this.method = method;
    this.originalLocals = method.maxLocals;
    for (FrameNode frame : frames()) {
      frame.local.replaceAll(this::relabel);
      frame.stack.replaceAll(this::relabel);
      for (int slot = slotCount(frame.local); slot < originalLocals; slot++) {
        frame.local.add(Opcodes.TOP);
      }
    }
  }

  /** Adds a local to every frame, so it must be assigned at the very start of the method. */
  public int addLocal(Object frameType) {
    int slot = method.maxLocals;
    method.maxLocals += slotCount(List.of(frameType));
    addedLocals.add(frameType);
    for (FrameNode frame : frames()) {
      frame.local.add(frameType);
    }
    return slot;
  }

  /** The first of the slots that code with no branch in it may use as it likes. */
  public int scratchSlot() {
    return method.maxLocals;
  }

  /** A frame with the given first locals, the added ones, and nothing known of the rest. */
  public FrameNode newFrame(List<Object> firstLocals, List<Object> stack) {
    List<Object> locals = new ArrayList<>(firstLocals);
    for (int slot = slotCount(locals); slot < originalLocals; slot++) {
      locals.add(Opcodes.TOP);
    }
    locals.addAll(addedLocals);
    return frame(locals, stack);
  }

  /**
   * Inserts before the first instruction, and before any label that jumps back to it. The code gets
   * no line, so that a breakpoint on the first one is in the user's code, which a loop comes back
   * to.
   */
  public void prepend(Code code) {
    LabelNode start = new LabelNode();
    method.instructions.insert(new Code().add(start).add(code).instructions());
    int argumentSlots = Instructions.argumentSlots(method);
    for (LocalVariableNode variable :
        Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      if (variable.index < argumentSlots) {
        variable.start = start;
      }
    }
  }

  public void append(Code code) {
    method.instructions.add(code.instructions());
  }

  /** Inserts after the instruction's labels and frame, and after earlier insertions there. */
  public void insertBefore(AbstractInsnNode instruction, Code code) {
    LabelNode label = labelsOfNew.get(instruction);
    method.instructions.insertBefore(label == null ? instruction : label, code.instructions());
  }

  public void insertAfter(AbstractInsnNode instruction, Code code) {
    method.instructions.insert(instruction, code.instructions());
  }

  public void replace(AbstractInsnNode instruction, Code code) {
    insertBefore(instruction, code);
    method.instructions.remove(instruction);
  }

  /**
   * Drops the padding at the end of each frame, once all editing is done. A frame may not be longer
   * than the locals that the code uses, and those are counted anew when the class is written.
   */
  public void trimFrames() {
    for (FrameNode frame : frames()) {
      List<Object> locals = frame.local;
      while (!locals.isEmpty() && Opcodes.TOP.equals(locals.get(locals.size() - 1))) {
        locals.remove(locals.size() - 1);
      }
    }
  }

  public static FrameNode frame(List<Object> locals, List<Object> stack) {
    return new FrameNode(F_NEW, locals.size(), locals.toArray(), stack.size(), stack.toArray());
  }

  /** What a frame says of the local in a slot. */
  public static Object typeInSlot(FrameNode frame, int slot) {
    for (int index = 0; index < frame.local.size(); index++) {
      if (slotCount(frame.local.subList(0, index)) == slot) {
        return frame.local.get(index);
      }
    }
    return Opcodes.TOP;
  }

  public static Object frameType(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> Opcodes.LONG;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      case Type.FLOAT -> Opcodes.FLOAT;
      case Type.ARRAY, Type.OBJECT -> type.getInternalName();
      default -> Opcodes.INTEGER;
    };
  }

  private List<FrameNode> frames() {
    List<FrameNode> frames = new ArrayList<>();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof FrameNode frame) {
        frames.add(frame);
      }
    }
    return frames;
  }

  private Object relabel(Object frameType) {
    if (!(frameType instanceof LabelNode label)
        || Instructions.instructionAt(label).getOpcode() != NEW) {
      return frameType;
    }
    return labelsOfNew.computeIfAbsent(
        Instructions.instructionAt(label),
        instruction -> {
          LabelNode own = new LabelNode();
          method.instructions.insertBefore(instruction, own);
          return own;
        });
  }

  private static int slotCount(List<Object> frameTypes) {
    int slots = 0;
    for (Object type : frameTypes) {
      slots += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
    }
    return slots;
  }
}
