package dev.clp.internal.ops;

import dev.clp.NotWovenException;
import dev.clp.TermTypeException;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.text.Printer;
import dev.clp.internal.word.Words;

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

  /** For a walk along {@code list} that stopped at an atom, or at a cons that it had met before. */
  public static TermTypeException improperList(
      String operation, long list, long stop, Memory memory) {
    if (Words.isCons(stop)) {
      return wrongType(operation, "a list that is not circular", list, memory);
    }
    return wrongType(operation, stop == list ? "a list" : "a list that ends in nil", list, memory);
  }

  static IndexOutOfBoundsException outside(
      String operation, String place, long list, Memory memory) {
    return new IndexOutOfBoundsException(
        operation + ": " + place + " is outside " + Printer.brief(list, memory) + ".");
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
            + " (annotationProcessorPaths in Maven, -processorpath for javac, or bin/clp). In a debugger, evaluate dev.clp.TermDebug.show(term).");
  }
}
