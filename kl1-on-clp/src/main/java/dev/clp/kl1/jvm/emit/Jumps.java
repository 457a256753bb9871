package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;

import dev.clp.kl1.code.Operand;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.bytebuddy.jar.asm.Label;

/** The labels of a procedure's instructions, and the jumps between its parts. */
final class Jumps {
  private final Assembler out;
  private final Outline method;
  private final Map<Integer, Label> labels = new TreeMap<>();

  /** Leaves the part, for the instruction whose index is on the operand stack. */
  final Label leavePart = new Label();

  Jumps(Assembler out, Outline method) {
    this.out = out;
    this.method = method;
  }

  Label to(Operand label) {
    return at(method.mode.shape.targetOf(label));
  }

  Label at(int index) {
    Label label = labels.get(index);
    if (label == null) {
      label = new Label();
      labels.put(index, label);
    }
    return label;
  }

  void placeIfTarget(int index) {
    Label label = labels.get(index);
    if (label != null) {
      out.place(label);
    }
  }

  /** Jumps to the instruction whose index is on the operand stack. */
  void writeEntrySwitch() {
    int[] entries =
        IntStream.range(method.start, method.end).filter(method.mode.partition::isEntry).toArray();
    Label[] targets = new Label[entries.length];
    for (int i = 0; i < entries.length; i++) {
      targets[i] = at(entries[i]);
    }
    out.code.visitLookupSwitchInsn(at(method.start), entries, targets);
  }

  void writeJumpsToOtherParts(Exits exits) {
    for (Map.Entry<Integer, Label> target : labels.entrySet()) {
      if (target.getKey() >= method.end) {
        out.place(target.getValue());
        out.number(target.getKey());
        out.jump(GOTO, leavePart);
      }
    }
    out.place(leavePart);
    exits.saveArguments();
    out.op(IRETURN);
  }
}
