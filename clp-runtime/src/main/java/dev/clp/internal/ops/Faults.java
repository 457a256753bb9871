package dev.clp.internal.ops;

import dev.clp.NotWovenException;
import dev.clp.TermTypeException;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.text.Printer;

/** The exceptions of the list operations, built away from their fast paths. */
public final class Faults {
  private Faults() {}

  public static TermTypeException wrongType(
      String operation, String expected, long term, Memory memory) {
    return new TermTypeException(
        operation + " needs " + expected + ", but got " + Printer.brief(term, memory) + ".");
  }

  static TermTypeException notCons(String operation, long term, Memory memory) {
    return new TermTypeException(
        wrongType(operation, "a cons", term, memory).getMessage() + " Test with isCons first.");
  }

  static ArithmeticException overflow(String expression) {
    return new ArithmeticException(
        "Integer overflow: "
            + expression
            + " is outside -2^62 to 2^62 - 1. Use real(...) for larger numbers.");
  }

  public static NotWovenException notWoven(String operation) {
    return new NotWovenException(
        operation
            + " was called from code that the clp processor has not rewritten. Mark the calling"
            + " method @ListFunction, and compile with clp-processor on the processor path"
            + " (annotationProcessorPaths in Maven, -processorpath for javac, or bin/clp).");
  }
}
