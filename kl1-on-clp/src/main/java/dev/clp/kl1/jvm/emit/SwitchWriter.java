package dev.clp.kl1.jvm.emit;

import static java.util.Objects.requireNonNull;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.LLOAD;
import static net.bytebuddy.jar.asm.Opcodes.LSTORE;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.Partition;
import dev.clp.kl1.jvm.runtime.Matching;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.term.Versions;
import dev.clp.kl1.syntax.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.bytebuddy.jar.asm.Label;

/**
 * Writes the choice among keys for a register that has been dereferenced.
 *
 * @param header a slot for the header that is switched on
 */
record SwitchWriter(Assembler out, Mode mode, Jumps jumps, CellReader cells, int header) {
  /** Up to this many keys are quicker to try in turn than to switch on. */
  private static final int MAX_COMPARED = 5;

  /** Goes on if a register has a key. */
  void require(int register, Operand key, Label otherwise) {
    if (key instanceof Operand.StructureKey structure) {
      cells.header(register, mayBeVersion(structure), otherwise);
    } else {
      out.load(register);
    }
    out.jumpOnComparison(IFNE, Linkage.wordOf(key), otherwise);
  }

  /** In a large switch, a miss goes to the instruction's own alternative, not to the label. */
  void write(Instruction test, Label otherwise) {
    int register = test.operand(0).registerNumber();
    Operand.Cases cases = (Operand.Cases) test.operand(1);
    boolean isLookup =
        mode.partition.parts() > 1 && cases.keys().size() > Partition.MAX_INLINE_CASES;
    Map<Long, Integer> atomic = new LinkedHashMap<>();
    Map<Long, Integer> blocks = new LinkedHashMap<>();
    boolean mayBeVersion = false;
    for (int i = 0; i < cases.keys().size(); i++) {
      int target = mode.shape.targetOf(cases.labels().get(i));
      Operand key = cases.keys().get(i);
      if (!(key instanceof Operand.StructureKey structure)) {
        atomic.put(Linkage.wordOf(key), target);
      } else if (structure.shape() == Node.Shape.LIST) {
        out.jumpOnShape(IF_ICMPEQ, register, out.target.cons, jumps.at(target));
      } else {
        blocks.put(Linkage.wordOf(key), target);
        mayBeVersion |= mayBeVersion(structure);
      }
    }
    if (isLookup) {
      atomic.putAll(blocks);
      lookUp(register, atomic, mode.shape.targetOf(test.operand(2)));
      return;
    }
    Label notAtomic = new Label();
    choose(out.slotOf(register), atomic, notAtomic);
    out.place(notAtomic);
    if (!blocks.isEmpty()) {
      cells.header(register, mayBeVersion, otherwise);
      out.local(LSTORE, header);
    }
    choose(header, blocks, otherwise);
  }

  private static boolean mayBeVersion(Operand.StructureKey key) {
    return key.arity() > Versions.MAX_PLAIN_ELEMENTS;
  }

  private void lookUp(int register, Map<Long, Integer> targets, int otherwise) {
    out.context();
    out.load(register);
    out.number(out.target.sites.addSwitch(new HashMap<>(targets)));
    out.number(otherwise);
    out.call(Matching.class, "lookUp");
    out.jump(GOTO, jumps.leavePart);
  }

  private void choose(int slot, Map<Long, Integer> targets, Label otherwise) {
    if (targets.size() <= MAX_COMPARED) {
      compareInTurn(slot, targets, otherwise);
      return;
    }
    SortedMap<Integer, Map<Long, Integer>> buckets = new TreeMap<>();
    for (Map.Entry<Long, Integer> target : targets.entrySet()) {
      int hash = Long.hashCode(target.getKey());
      buckets.putIfAbsent(hash, new LinkedHashMap<>());
      requireNonNull(buckets.get(hash)).put(target.getKey(), target.getValue());
    }
    int[] hashes = new int[buckets.size()];
    Label[] labels = new Label[hashes.length];
    int index = 0;
    for (int hash : buckets.keySet()) {
      hashes[index] = hash;
      labels[index++] = new Label();
    }
    out.local(LLOAD, slot);
    out.code.visitMethodInsn(INVOKESTATIC, "java/lang/Long", "hashCode", "(J)I", false);
    out.code.visitLookupSwitchInsn(otherwise, hashes, labels);
    index = 0;
    for (Map<Long, Integer> bucket : buckets.values()) {
      out.place(labels[index++]);
      compareInTurn(slot, bucket, otherwise);
    }
  }

  private void compareInTurn(int slot, Map<Long, Integer> targets, Label otherwise) {
    for (Map.Entry<Long, Integer> target : targets.entrySet()) {
      out.local(LLOAD, slot);
      out.jumpOnComparison(IFEQ, target.getKey(), jumps.at(target.getValue()));
    }
    out.jump(GOTO, otherwise);
  }
}
