package dev.clp.processor.weave.flow;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.RET;

import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.ListFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * For each instruction of a method: what its locals and operands hold, and which locals will still
 * be read. A dead local must not be a root, since it may hold a term from before an earlier
 * collection.
 *
 * <p>Answers stay valid for the original instructions while the method is being changed.
 */
public final class TermFlow {
  private final TermInterpreter interpreter;
  private final AbstractInsnNode[] instructions;
  private final Map<AbstractInsnNode, Integer> positions = new HashMap<>();
  private final List<Set<Integer>> successors = new ArrayList<>();
  private final List<Set<Integer>> handlers = new ArrayList<>();
  private final Frame<Fact>[] frames;
  private final BitSet[] liveLocals;

  public TermFlow(ListFunction function, ClassIndex index) {
    MethodNode method = function.method();
    interpreter = new TermInterpreter(method, function.signature(), index);
    instructions = method.instructions.toArray();
    liveLocals = new BitSet[instructions.length];
    for (int position = 0; position < instructions.length; position++) {
      positions.put(instructions[position], position);
      successors.add(new HashSet<>());
      handlers.add(new HashSet<>());
      liveLocals[position] = new BitSet();
    }
    try {
      frames = new EdgeRecorder().analyze(function.owner().name, method);
    } catch (AnalyzerException e) {
      throw new WeavingException("the code of " + method.name + " is malformed: " + e.getMessage());
    }
    findLiveLocals();
  }

  /** The method's instructions as they were when it was analysed. */
  public List<AbstractInsnNode> instructions() {
    return Collections.unmodifiableList(Arrays.asList(instructions));
  }

  public int positionOf(AbstractInsnNode instruction) {
    return Objects.requireNonNull(positions.get(instruction));
  }

  public boolean isReachable(AbstractInsnNode instruction) {
    return frames[positionOf(instruction)] != null;
  }

  /** The operands before the instruction, from the bottom up. */
  public List<Fact> stackAt(AbstractInsnNode instruction) {
    Frame<Fact> frame = frames[positionOf(instruction)];
    List<Fact> stack = new ArrayList<>();
    for (int depth = 0; depth < frame.getStackSize(); depth++) {
      stack.add(frame.getStack(depth));
    }
    return stack;
  }

  /** The live locals before the instruction, by slot. */
  public Map<Integer, Fact> liveLocalsAt(AbstractInsnNode instruction) {
    int position = positionOf(instruction);
    Map<Integer, Fact> locals = new TreeMap<>();
    liveLocals[position].stream()
        .forEach(slot -> locals.put(slot, frames[position].getLocal(slot)));
    return locals;
  }

  Fact localAt(AbstractInsnNode instruction, int slot) {
    return frames[positionOf(instruction)].getLocal(slot);
  }

  public boolean hasHandlers() {
    return handlers.stream().anyMatch(found -> !found.isEmpty());
  }

  /** The nodes that control can come from, unless something throws. */
  public List<AbstractInsnNode> predecessorsOf(AbstractInsnNode node) {
    int position = positionOf(node);
    return IntStream.range(0, instructions.length)
        .filter(other -> successors.get(other).contains(position))
        .mapToObj(other -> instructions[other])
        .toList();
  }

  /** Whether the code just before the node can run, and go on into it. */
  public boolean fallsInto(AbstractInsnNode node) {
    return successors.get(positionOf(node) - 1).contains(positionOf(node));
  }

  /** Whether, unless something throws, one of the others may run after the instruction. */
  public boolean leadsToAny(AbstractInsnNode instruction, List<AbstractInsnNode> others) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(successors.get(positionOf(instruction)));
    while (!pending.isEmpty()) {
      int position = pending.pop();
      if (!seen.get(position)) {
        seen.set(position);
        pending.addAll(successors.get(position));
      }
    }
    return others.stream().anyMatch(other -> seen.get(positionOf(other)));
  }

  /** Whether the value is a varargs array of terms, received or being filled. */
  public boolean holdsTerms(Fact array) {
    return interpreter.holdsTerms(array);
  }

  private void findLiveLocals() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int position = instructions.length - 1; position >= 0; position--) {
        BitSet live = liveBefore(position);
        changed |= !live.equals(liveLocals[position]);
        liveLocals[position] = live;
      }
    }
  }

  private BitSet liveBefore(int position) {
    BitSet live = new BitSet();
    for (int successor : successors.get(position)) {
      live.or(liveLocals[successor]);
    }
    if (instructions[position] instanceof VarInsnNode access && access.getOpcode() != RET) {
      live.set(access.var, access.getOpcode() >= ILOAD && access.getOpcode() <= ALOAD);
    }
    for (int handler : handlers.get(position)) {
      live.or(liveLocals[handler]);
    }
    return live;
  }

  private final class EdgeRecorder extends Analyzer<Fact> {
    EdgeRecorder() {
      super(interpreter);
    }

    @Override
    protected void newControlFlowEdge(int position, int successor) {
      successors.get(position).add(successor);
    }

    @Override
    protected boolean newControlFlowExceptionEdge(int position, int handler) {
      handlers.get(position).add(handler);
      return true;
    }
  }
}
