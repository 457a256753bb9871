package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.NEW;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Frames for branches that are added in the middle of an expression, where the compiler put none.
 * Each is that of some earlier point, found by running the finished code from the frame before.
 */
final class LateFrames {
  private record Request(FrameNode frame, int slots, boolean keepsOperands) {}

  private final Map<AbstractInsnNode, List<Request>> requests = new HashMap<>();

  /** A jump's target, whose locals and operands are those at the point. */
  Code target(LabelNode label, LabelNode point) {
    return target(label, point, Integer.MAX_VALUE);
  }

  /** As above, for code on the way that may overwrite the locals after the first so many slots. */
  Code target(LabelNode label, LabelNode point, int slots) {
    return request(
        label, point, new Request(MethodEditor.frame(List.of(), List.of()), slots, true));
  }

  /** A handler, whose locals are the first so many slots at the point. */
  Code handler(LabelNode label, LabelNode point, int slots, String caught) {
    FrameNode frame = MethodEditor.frame(List.of(), List.of(caught));
    return request(label, point, new Request(frame, slots, false));
  }

  /** An overload does not have the heap in its descriptor yet. */
  void fillIn(String owner, MethodNode method, boolean isOverload) {
    if (requests.isEmpty()) {
      return;
    }
    String descriptor = isOverload ? Names.withHeap(method.desc) : method.desc;
    AnalyzerAdapter state =
        new AnalyzerAdapter(owner, method.access, method.name, descriptor, null);
    Map<Label, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode node : method.instructions.toArray()) {
      // A frame names a half-built object by a label at its instruction.
      if (node.getOpcode() == NEW) {
        method.instructions.insertBefore(node, new LabelNode());
      }
    }
    for (AbstractInsnNode node : method.instructions) {
      node.accept(state);
      if (node instanceof LabelNode label) {
        labels.put(label.getLabel(), label);
      }
      for (Request request : requests.getOrDefault(node, List.of())) {
        int slots = Math.min(request.slots(), state.locals.size());
        request.frame().local = asFrameTypes(state.locals.subList(0, slots), labels);
        if (request.keepsOperands()) {
          request.frame().stack = asFrameTypes(state.stack, labels);
        }
      }
    }
    requests.values().forEach(list -> list.forEach(each -> dropIfDoubled(each.frame(), method)));
  }

  private Code request(LabelNode label, LabelNode point, Request request) {
    requests.computeIfAbsent(point, unused -> new ArrayList<>()).add(request);
    return new Code().add(label).add(request.frame());
  }

  /**
   * One instruction can have only one frame, and the compiler's allows for all that comes there.
   */
  private static void dropIfDoubled(FrameNode frame, MethodNode method) {
    if (Instructions.frameAt(frame.getNext()) != null) {
      method.instructions.remove(frame);
    }
  }

  /** The analyser gives a long or a double two entries, where a frame has one. */
  private static List<Object> asFrameTypes(List<Object> slots, Map<Label, LabelNode> labels) {
    List<Object> types = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      Object type = slots.get(slot);
      types.add(type instanceof Label label ? Objects.requireNonNull(labels.get(label)) : type);
      slot += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 1 : 0;
    }
    return types;
  }
}
