package dev.clp.kl1.emulator;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.code.Operand;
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
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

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

  Emulator load(@Nullable IntPredicate goesOnWith, @Nullable StepObserver observer) {
    Program program = linkage.program();
    for (Procedure procedure : program.procedures()) {
      firstConstant = Math.max(firstConstant, procedure.registers());
    }
    for (Procedure procedure : program.procedures()) {
      entries.put(linkage.kindOf(procedure.id()), new ProcedureLoader(this, procedure).load());
    }
    List<GoalKind> allKinds = machine.scheduler().kinds();
    Op[] table = new Op[allKinds.size()];
    for (GoalKind kind : allKinds) {
      NativeGoal code = kind.nativeCode();
      table[kind.number()] =
          code == null ? entries.get(kind) : new ControlOps.RunNative(kind, code);
    }
    return new Emulator(linkage, table, newRegisterFile(), goesOnWith, observer);
  }

  /** A register file for the loaded program, with the constants in place. */
  private long[] newRegisterFile() {
    long[] registers = new long[firstConstant + constantRegisters.size()];
    for (Map.Entry<Long, Integer> constant : constantRegisters.entrySet()) {
      registers[constant.getValue()] = constant.getKey();
    }
    return registers;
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
