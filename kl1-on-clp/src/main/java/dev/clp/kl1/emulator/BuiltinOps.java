package dev.clp.kl1.emulator;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.Arrays;

/** The calls of built-ins. Their operands are the inputs, then the outputs. */
final class BuiltinOps {
  private BuiltinOps() {}

  private static long[] load(Emulator emulator, long[] x, int[] operands, int count) {
    long[] values = emulator.builtinValues;
    for (int i = 0; i < count; i++) {
      emulator.settle(operands[i]);
      values[i] = x[operands[i]];
    }
    return values;
  }

  static Op inGuard(Operation builtin, int[] operands, Op alternative, Op next) {
    int inputs = builtin.inputs();
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long[] values = load(emulator, x, operands, inputs);
        if (!emulator.builtins.runInGuard(builtin, values)) {
          return alternative;
        }
        // The inputs too, because later instructions count on their being dereferenced.
        for (int i = 0; i < operands.length; i++) {
          x[operands[i]] = values[i];
        }
        return next.run(emulator, x);
      }
    };
  }

  static Op inBody(Operation builtin, int[] operands, GoalKind call, Op next) {
    int inputs = builtin.inputs();
    return new Op() {
      @Override
      Op run(Emulator emulator, long[] x) {
        long[] values = load(emulator, x, operands, inputs);
        StepObserver observer = emulator.observer;
        if (observer != null && observer.watchesBuiltins()) {
          runObserved(emulator, values, observer);
        } else {
          emulator.builtins.runInBody(builtin, call, values);
        }
        for (int i = inputs; i < operands.length; i++) {
          x[operands[i]] = values[i];
        }
        return next.run(emulator, x);
      }

      /** A waiting goal keeps the one white pointer to each of its outputs. */
      private void runObserved(Emulator emulator, long[] values, StepObserver observer) {
        long waitingBefore = call.waiting();
        blacken(values, inputs);
        emulator.builtins.runInBody(builtin, call, values);
        if (call.waiting() > waitingBefore) {
          blacken(values, call.arity());
          observer.builtinWaits(call, Arrays.copyOf(values, call.arity()));
        }
      }

      private static void blacken(long[] values, int count) {
        for (int i = 0; i < count; i++) {
          values[i] = Words.black(values[i]);
        }
      }
    };
  }
}
