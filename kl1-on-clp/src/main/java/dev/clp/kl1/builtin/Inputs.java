package dev.clp.kl1.builtin;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Utf8;
import java.util.Arrays;

/** Reads the inputs of operations, throwing a {@link Refusal} for one that is unbound or wrong. */
public record Inputs(Store store) {
  private static final int MAX_BYTE = 255;
  private static final int CODE_LENGTH = 3;

  /** The term, dereferenced. */
  public long bound(long term) {
    long value = store.deref(term);
    if (Words.isVariable(value)) {
      throw Refusal.waitFor(value);
    }
    return value;
  }

  public long integer(long term) {
    long value = bound(term);
    require(Words.isInteger(value), "expected an integer");
    return value;
  }

  /** An integer between two bounds, both included. */
  public int integer(long term, int min, int max, String meaning) {
    long value = integer(term);
    if (value < min || value > max) {
      String range = min > max ? "is out of range" : "must be from " + min + " to " + max;
      throw Refusal.because(Fault.RANGE_OVERFLOW, meaning + " " + range);
    }
    return (int) value;
  }

  public int octet(long term) {
    return integer(term, 0, MAX_BYTE, "a character code");
  }

  public double real(long term) {
    long value = bound(term);
    require(store.isFloat(value), "expected a float");
    return store.floatValue(value);
  }

  public long atom(long term) {
    long value = bound(term);
    require(Words.isSymbol(value), "expected an atom");
    return value;
  }

  public String atomName(long term) {
    return Terms.atomName(atom(term));
  }

  public long string(long term) {
    long value = bound(term);
    require(store.isString(value), "expected a string");
    return value;
  }

  /** The bytes of a string, one to a character. */
  public String bytes(long term) {
    long string = string(term);
    char[] bytes = new char[store.length(string)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (char) store.byteAt(string, i);
    }
    return new String(bytes);
  }

  /** A string, read as UTF-8. */
  public String text(long term) {
    return Utf8.decode(bytes(term));
  }

  /** The predicate that a dereferenced vector of its module, name and arity stands for. */
  public PredicateId code(long code, String problem) {
    require(store.isVector(code) && store.length(code) == CODE_LENGTH, problem);
    return predicateId(store.element(code, 0), store.element(code, 1), store.element(code, 2));
  }

  PredicateId predicateId(long module, long name, long arity) {
    return new PredicateId(atomName(module), atomName(name), arity(arity));
  }

  int arity(long term) {
    return integer(term, 0, Integer.MAX_VALUE, "the arity");
  }

  public long argumentVector(long term) {
    long vector = bound(term);
    require(store.isVector(vector), "expected a vector of arguments");
    return vector;
  }

  /** The elements of a vector of arguments, for a predicate of an arity. */
  public long[] arguments(long term, int arity) {
    long vector = argumentVector(term);
    require(store.length(vector) == arity, "the number of arguments is wrong");
    long[] arguments = new long[arity];
    Arrays.setAll(arguments, i -> store.element(vector, i));
    return arguments;
  }

  /**
   * The elements of the list in {@code values[0]}, once it has ended. After a wait the search goes
   * on from where it stopped, so a list that grows slowly takes linear time.
   *
   * @param resume the index of a value that starts as 0 and keeps that place
   * @param needsElements whether the elements must be bound as well
   */
  long[] list(long[] values, int resume, boolean needsElements) {
    long rest = store.deref(values[resume] == 0 ? values[0] : values[resume]);
    for (int length = 0; Words.isCons(rest) && length < Terms.MAX_VECTOR_LENGTH; length++) {
      long element = store.deref(store.head(rest));
      if (needsElements && Words.isVariable(element)) {
        throw waitAt(values, resume, rest, element);
      }
      rest = store.tailToResumeAt(rest);
    }
    if (Words.isVariable(rest)) {
      throw waitAt(values, resume, rest, rest);
    }
    require(rest == Words.NIL, "expected a list that ends in []");
    LongStack elements = new LongStack();
    for (rest = store.deref(values[0]); rest != Words.NIL; rest = store.deref(store.tail(rest))) {
      elements.push(store.head(rest));
    }
    long[] result = new long[elements.size()];
    Arrays.setAll(result, elements::get);
    return result;
  }

  private static Refusal waitAt(long[] values, int resume, long place, long variable) {
    values[0] = Words.black(values[0]);
    values[resume] = Words.black(place);
    return Refusal.waitFor(variable);
  }

  public static void require(boolean condition, String problem) {
    if (!condition) {
      throw Refusal.because(problem);
    }
  }
}
