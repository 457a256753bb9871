package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.clp.processor.weave.TermInterpreter.Fact;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Operands moved to scratch locals for a moment, to get at the terms among them. */
final class Spill {
  private final TreeMap<Integer, Fact> bySlot = new TreeMap<>();
  private final int endSlot;

  /** Plans the spill of the topmost operands, given from the lowest up. */
  Spill(List<Fact> operands, int firstSlot) {
    int slot = firstSlot;
    for (Fact operand : operands) {
      bySlot.put(slot, operand);
      slot += operand.getSize();
    }
    endSlot = slot;
  }

  Map<Integer, Fact> bySlot() {
    return bySlot;
  }

  int endSlot() {
    return endSlot;
  }

  Code store() {
    return move(bySlot.descendingMap(), ISTORE);
  }

  Code reload() {
    return move(bySlot, ILOAD);
  }

  private static Code move(Map<Integer, Fact> operands, int intOpcode) {
    Code code = new Code();
    operands.forEach((slot, fact) -> code.local(fact.basic().getType().getOpcode(intOpcode), slot));
    return code;
  }
}
