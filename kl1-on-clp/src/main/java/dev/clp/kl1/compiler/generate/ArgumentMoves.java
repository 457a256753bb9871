package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the arguments of a call into the lowest registers as if all at once: a register is written
 * only when no remaining move reads it, and each cycle is broken with one spare register.
 */
final class ArgumentMoves {
  private static final int ELSEWHERE = -1;

  private final CodeBuffer code;
  private final List<Value> sources;
  private final int[] readers;
  private final boolean[] filled;

  private ArgumentMoves(CodeBuffer code, List<Value> arguments) {
    this.code = code;
    this.sources = new ArrayList<>(arguments);
    this.readers = new int[arguments.size()];
    this.filled = new boolean[arguments.size()];
  }

  static void emit(CodeBuffer code, List<Value> arguments) {
    code.reserveRegisters(arguments.size());
    new ArgumentMoves(code, arguments).emitAll();
  }

  private void emitAll() {
    for (int target = 0; target < filled.length; target++) {
      int source = sourceOf(target);
      filled[target] = source == target;
      if (source != ELSEWHERE) {
        readers[source]++;
      }
    }
    for (int target = 0; target < filled.length; target++) {
      fillChain(target);
    }
    for (int target = 0; target < filled.length; target++) {
      if (!filled[target]) {
        breakCycle(target);
        fillChain(target);
      }
    }
  }

  /** Fills a register if it is free, then the one that this has freed, and so on. */
  private void fillChain(int first) {
    int target = first;
    while (target != ELSEWHERE && !filled[target] && readers[target] == 0) {
      code.emit(Opcode.PUT_VALUE, sources.get(target), new Register(target));
      filled[target] = true;
      target = sourceOf(target);
      if (target != ELSEWHERE) {
        readers[target]--;
      }
    }
  }

  private void breakCycle(int member) {
    Register spare = code.newRegister();
    code.emit(Opcode.PUT_VALUE, new Register(member), spare);
    int reader = member;
    while (sourceOf(reader) != member) {
      reader = sourceOf(reader);
    }
    sources.set(reader, spare);
    readers[member] = 0;
  }

  private int sourceOf(int target) {
    return sources.get(target) instanceof Register register && register.number() < filled.length
        ? register.number()
        : ELSEWHERE;
  }
}
