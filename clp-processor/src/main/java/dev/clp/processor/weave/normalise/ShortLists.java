package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.LASTORE;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.flow.Fact;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.ListFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns a short {@code list(a, b)} into {@code cons(a, cons(b, NIL))}. The JIT seldom rids a
 * recursive function of the varargs array, which costs as much to make as the list.
 *
 * <pre>
 * 2, newarray, dup, 0, a, lastore, dup, 1, b, lastore, list   becomes   a, b, NIL, cons, cons
 * </pre>
 */
final class ShortLists {
  /** The array, its copy and the index, which lie under an element while it is worked out. */
  private static final int ARRAY_OPERANDS = 3;

  /** One element's code lies between the push of its index and its store. */
  private record Element(AbstractInsnNode index, AbstractInsnNode store) {}

  /**
   * One call that can do without its array.
   *
   * @param depth the operands that lie under the array
   */
  private record Literal(
      AbstractInsnNode array, List<Element> elements, AbstractInsnNode call, int depth) {}

  private ShortLists() {}

  static void unpack(ListFunction function, ClassIndex index) {
    MethodNode method = function.method();
    List<AbstractInsnNode> calls =
        Stream.of(method.instructions.toArray()).filter(KnownCall.LIST::isAt).toList();
    if (calls.isEmpty()) {
      return;
    }
    TermFlow flow = new TermFlow(function, index);
    List<Literal> literals = new ArrayList<>();
    for (AbstractInsnNode call : calls.stream().filter(flow::isReachable).toList()) {
      int depth = flow.stackAt(call).size() - 1;
      AbstractInsnNode array = flow.stackAt(call).get(depth).newArray();
      if (array != null) {
        literals.add(new Literal(array, elements(array, call, depth, flow), call, depth));
      }
    }
    literals.removeIf(literal -> literal.elements().isEmpty());
    // An inner list comes first, while the operands under it are still as they were counted.
    literals.forEach(literal -> unpack(literal, method));
    // Up to four elements wait where the array's three operands did.
    method.maxStack *= 3;
  }

  private static void unpack(Literal literal, MethodNode method) {
    List<Element> elements = literal.elements();
    Code conses = new Code().add(new LdcInsnNode(Names.NIL));
    for (int position = 0; position < elements.size(); position++) {
      Element element = elements.get(position);
      patchFrames(element, literal.depth(), position);
      method.instructions.remove(element.index().getPrevious());
      method.instructions.remove(element.index());
      method.instructions.remove(element.store());
      conses.add(KnownCall.CONS.newCall());
    }
    method.instructions.remove(literal.array().getPrevious());
    method.instructions.remove(literal.array());
    method.instructions.insert(literal.call(), conses.instructions());
    method.instructions.remove(literal.call());
  }

  /**
   * Gives none unless the code is just as in the picture, with the array never leaving the stack.
   */
  private static List<Element> elements(
      AbstractInsnNode array, AbstractInsnNode call, int depth, TermFlow flow) {
    List<Element> elements = new ArrayList<>();
    AbstractInsnNode next = Instructions.straightAfter(array);
    while (next.getOpcode() == DUP && next.getNext().getOpcode() == ICONST_0 + elements.size()) {
      AbstractInsnNode index = next.getNext();
      AbstractInsnNode store = index.getNext();
      while (store != null
          && keepsArray(store, array, depth, flow)
          && !isStore(store, depth, flow)) {
        store = store.getNext();
      }
      if (store == null || !keepsArray(store, array, depth, flow)) {
        return List.of();
      }
      elements.add(new Element(index, store));
      next = Instructions.straightAfter(store);
    }
    int length = array.getPrevious().getOpcode();
    boolean isWhole = length <= ICONST_5 && length == ICONST_0 + elements.size();
    return next.equals(call) && isWhole ? elements : List.of();
  }

  /** javac moves the operands to locals around a {@code try} in a switch expression. */
  private static boolean keepsArray(
      AbstractInsnNode node, AbstractInsnNode array, int depth, TermFlow flow) {
    if (!flow.isReachable(node)) {
      return node.getOpcode() < 0 && !(node instanceof FrameNode);
    }
    List<Fact> stack = flow.stackAt(node);
    return stack.size() >= depth + ARRAY_OPERANDS && array.equals(stack.get(depth).newArray());
  }

  private static boolean isStore(AbstractInsnNode node, int depth, TermFlow flow) {
    return node.getOpcode() == LASTORE && flow.stackAt(node).size() == depth + ARRAY_OPERANDS + 1;
  }

  private static void patchFrames(Element element, int depth, int earlierElements) {
    for (AbstractInsnNode node = element.index(); !node.equals(element.store()); ) {
      node = node.getNext();
      if (node instanceof FrameNode frame) {
        frame.stack.subList(depth, depth + ARRAY_OPERANDS).clear();
        frame.stack.addAll(depth, Collections.nCopies(earlierElements, Opcodes.LONG));
      }
    }
  }
}
