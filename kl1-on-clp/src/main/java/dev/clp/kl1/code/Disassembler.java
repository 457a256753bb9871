package dev.clp.kl1.code;

import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;

/** Prints KL1-B. Labels are numbered in the order they stand, and unused ones are left out. */
public final class Disassembler {
  private static final String INDENT = "    ";
  private static final int OPERAND_COLUMN = 28;

  private final Procedure procedure;
  private final Function<Node, String> constantPrinter;
  private final Map<Integer, String> labelsByTarget = new HashMap<>();

  private Disassembler(Procedure procedure, Function<Node, String> constantPrinter) {
    this.procedure = procedure;
    this.constantPrinter = constantPrinter;
    Set<Integer> targets = new TreeSet<>();
    for (Instruction instruction : procedure.instructions()) {
      for (Label label : instruction.labels()) {
        targets.add(procedure.targetOf(label));
      }
    }
    for (int target : targets) {
      labelsByTarget.put(target, "L" + (labelsByTarget.size() + 1));
    }
  }

  public static String listing(Program program, Function<Node, String> constantPrinter) {
    StringJoiner listing = new StringJoiner("\n");
    for (Procedure procedure : program.procedures()) {
      listing.add(new Disassembler(procedure, constantPrinter).listing());
    }
    return listing.toString();
  }

  private String listing() {
    StringBuilder text = new StringBuilder(procedure.id() + ":\n");
    List<Instruction> instructions = procedure.instructions();
    for (int i = 0; i < instructions.size(); i++) {
      if (labelsByTarget.containsKey(i)) {
        text.append("  ").append(labelsByTarget.get(i)).append(":\n");
      }
      text.append(line(instructions.get(i))).append('\n');
    }
    return text.toString();
  }

  private String line(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    String name = INDENT + (opcode.isElement() ? "  " : "") + opcode.mnemonic();
    StringJoiner operands = new StringJoiner(", ");
    for (Operand operand : instruction.operands()) {
      operands.add(text(operand));
    }
    if (opcode == Opcode.COMMIT) {
      operands.add("% line " + instruction.position().line());
    }
    String padding = " ".repeat(Math.max(1, OPERAND_COLUMN - name.length()));
    return operands.length() == 0 ? name : name + padding + operands;
  }

  private String text(Operand operand) {
    if (operand instanceof Operand.Register register) {
      return "X" + register.number();
    } else if (operand instanceof Operand.Constant constant) {
      return constantPrinter.apply(constant.term());
    } else if (operand instanceof Label label) {
      return String.valueOf(labelsByTarget.get(procedure.targetOf(label)));
    } else if (operand instanceof Operand.IntegerKey key) {
      return Long.toString(key.value());
    } else if (operand instanceof Operand.AtomKey key) {
      return Spelling.atom(key.name());
    } else if (operand instanceof Operand.StructureKey key) {
      return text(key);
    } else if (operand instanceof Operand.Cases cases) {
      return text(cases);
    } else if (operand instanceof Operation operation) {
      return operation.mnemonic();
    }
    return operand instanceof Operand.Defer ? "defer" : operand.toString();
  }

  private static String text(Operand.StructureKey key) {
    return switch (key.shape()) {
      case LIST -> "[_|_]";
      case FUNCTOR -> Spelling.atom(key.name()) + "/" + key.arity();
      case VECTOR -> "{}/" + key.arity();
    };
  }

  private String text(Operand.Cases cases) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < cases.keys().size(); i++) {
      text.add(text(cases.keys().get(i)) + " -> " + text(cases.labels().get(i)));
    }
    return text.toString();
  }
}
