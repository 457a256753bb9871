package dev.clp.kl1.emulator;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.term.Constants;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Links a program for the emulator. Constants get places at the end of the register file, so that
 * no instruction has to tell a constant from a register.
 */
final class Loader {
  final Machine machine;
  final Linkage linkage;
  private final Map<Long, Integer> constantRegisters = new HashMap<>();
  private final Map<GoalKind, Op> entries = new HashMap<>();
  private int firstConstant = Builtins.MAX_VALUES;

  Loader(Linkage linkage) {
    this.linkage = linkage;
    this.machine = linkage.machine();
  }

  /** Returns the first instruction for each kind of goal, by the kind's number. */
  Op[] load() {
    Program program = linkage.program();
    for (Procedure procedure : program.procedures()) {
      firstConstant = Math.max(firstConstant, procedure.registers());
    }
    for (Procedure procedure : program.procedures()) {
      entries.put(kindOf(procedure.id()), new ProcedureLoader(this, procedure).load());
    }
    List<GoalKind> allKinds = machine.scheduler().kinds();
    Op[] table = new Op[allKinds.size()];
    for (GoalKind kind : allKinds) {
      NativeGoal code = kind.nativeCode();
      table[kind.number()] =
          code == null ? entries.get(kind) : new ControlOps.RunNative(kind, code);
    }
    return table;
  }

  /** A register file for the loaded program, with the constants in place. */
  long[] newRegisterFile() {
    long[] registers = new long[firstConstant + constantRegisters.size()];
    for (Map.Entry<Long, Integer> constant : constantRegisters.entrySet()) {
      registers[constant.getValue()] = constant.getKey();
    }
    return registers;
  }

  GoalKind kindOf(PredicateId id) {
    return linkage.kindOf(id);
  }

  int registerOf(Operand value) {
    if (value instanceof Operand.Register register) {
      return register.number();
    }
    long word = Constants.intern(((Operand.Constant) value).term());
    constantRegisters.putIfAbsent(word, firstConstant + constantRegisters.size());
    return requireNonNull(constantRegisters.get(word));
  }
}
