package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;

/**
 * What each built-in computes. An array holds its inputs, which are dereferenced in place, followed
 * by its outputs. An attempt that does not succeed has no other effect.
 */
final class Operations {
  /** The outcome of an attempt that has set the outputs. */
  static final long DONE = 0;

  /** The outcome of an attempt whose inputs will never do, for the reason in {@link #problem}. */
  static final long UNSUITABLE = 1;

  private final Store store;
  private final Merger merger;
  private final Methods methods;
  private String problem = "";
  private Fault fault = Fault.ILLEGAL_INPUT;

  Operations(Machine machine) {
    this.store = machine.store();
    this.merger = new Merger(machine);
    this.methods = new Methods(machine);
  }

  /** Returns {@link #DONE}, {@link #UNSUITABLE}, or the variable to wait for. */
  long attempt(Operation operation, long[] values) {
    if (operation instanceof IntegerOperation arithmetic) {
      return calculate(arithmetic, values);
    }
    Builtin builtin = (Builtin) operation;
    return switch (builtin) {
      case NEW_VECTOR -> newVector(values);
      case NEW_ZERO_VECTOR -> zeroVector(values, 1);
      case VECTOR_SIZE -> vectorSize(values);
      case VECTOR_ELEMENT, SHARE_VECTOR_ELEMENT, SET_VECTOR_ELEMENT -> access(builtin, values);
      case MERGE -> {
        merger.start(values[0], values[1]);
        yield DONE;
      }
      default -> method(builtin, values);
    };
  }

  String problem() {
    return problem;
  }

  /** The kind of exception that {@link #problem} is. */
  Fault fault() {
    return fault;
  }

  /** The input that a built-in needs before all others, if it is a common one, or else -1. */
  private static int firstNeeded(Builtin builtin) {
    return switch (builtin) {
      case FUNCTOR, LIST_TO_FUNCTOR -> 0;
      case ARG, SETARG -> 1;
      default ->
          builtin.family() == Builtin.Family.SEQUENCE || builtin.family() == Builtin.Family.FLOAT
              ? 0
              : -1;
    };
  }

  private long method(Builtin builtin, long[] values) {
    // Waiting by way of a refusal, which is an exception, takes over a microsecond.
    int needed = firstNeeded(builtin);
    long input = needed < 0 ? Words.NIL : store.deref(values[needed]);
    if (Words.isVariable(input)) {
      return Words.black(input);
    }
    try {
      return methods.run(builtin, values) ? DONE : unsuitable("the test does not hold");
    } catch (Refusal refusal) {
      return refusal.waits() ? refusal.variable() : unsuitable(refusal.fault(), refusal.problem());
    }
  }

  private long calculate(IntegerOperation operation, long[] values) {
    long left = deref(values, 0);
    long right = operation.inputs() == 1 ? left : deref(values, 1);
    if (!Words.areIntegers(left, right)) {
      long blocker = Arithmetic.blockerOf(left, right);
      return Words.isVariable(blocker) ? blocker : unsuitable("the operands must be integers");
    }
    if (!operation.domain().contains(right)) {
      return unsuitable(Fault.RANGE_OVERFLOW, operation.domain().objectionTo(right));
    }
    long result = operation.apply(left, right);
    if (operation.overflows(result)) {
      return unsuitable(Fault.INTEGER_OVERFLOW, Arithmetic.OVERFLOW);
    }
    values[operation.inputs()] = result;
    return DONE;
  }

  private long newVector(long[] values) {
    long content = deref(values, 0);
    if (Words.isInteger(content)) {
      return zeroVector(values, 2);
    }
    // After a wait, the search for the list's end goes on from where it stopped.
    long rest = Words.isVariable(values[1]) ? store.deref(values[1]) : content;
    for (int length = 0; Words.isCons(rest) && length < Terms.MAX_VECTOR_LENGTH; length++) {
      rest = store.tailToResumeAt(rest);
    }
    if (Words.isVariable(rest)) {
      // That is a second path to the variable, so the way to it may no longer be white.
      values[0] = Words.black(content);
      values[1] = Words.black(rest);
      return rest;
    }
    if (rest != Words.NIL) {
      return unsuitable("expected a length or a list that ends in []");
    }
    values[2] = vectorOf(content);
    return DONE;
  }

  /** The vector of the elements of a list that is known to end. */
  private long vectorOf(long list) {
    int length = 0;
    for (long rest = list; rest != Words.NIL; rest = store.deref(store.tail(rest))) {
      length++;
    }
    long vector = store.newBlock(Terms.vectorHeader(length));
    long rest = list;
    for (int i = 0; i < length; i++) {
      store.initialize(vector, i, store.head(rest));
      rest = store.deref(store.tail(rest));
    }
    return vector;
  }

  private long zeroVector(long[] values, int output) {
    long length = deref(values, 0);
    if (!Words.isInteger(length)) {
      return Words.isVariable(length) ? length : unsuitable("the length must be an integer");
    }
    if (length < 0 || length > Terms.MAX_VECTOR_LENGTH) {
      return unsuitable(
          Fault.RANGE_OVERFLOW, "the length must be from 0 to " + Terms.MAX_VECTOR_LENGTH);
    }
    long vector = store.newBlock(Terms.vectorHeader((int) length));
    for (int i = 0; i < (int) length; i++) {
      store.initialize(vector, i, 0);
    }
    values[output] = vector;
    return DONE;
  }

  private long vectorSize(long[] values) {
    long vector = deref(values, 0);
    if (!store.isVector(vector)) {
      return notVector(vector);
    }
    values[1] = store.length(vector);
    values[2] = vector;
    return DONE;
  }

  private long access(Builtin builtin, long[] values) {
    long vector = deref(values, 0);
    long index = deref(values, 1);
    if (!store.isVector(vector)) {
      return notVector(vector);
    }
    if (!Words.isInteger(index)) {
      return Words.isVariable(index) ? index : unsuitable("the index must be an integer");
    }
    if (index < 0 || index >= store.length(vector)) {
      return unsuitable(Fault.RANGE_OVERFLOW, "the index is out of range");
    }
    if (builtin == Builtin.SHARE_VECTOR_ELEMENT) {
      store.markElement(vector, (int) index);
      values[3] = vector;
    }
    values[builtin.inputs()] = store.element(vector, (int) index);
    if (builtin == Builtin.SET_VECTOR_ELEMENT) {
      values[4] = store.with(vector, (int) index, values[2]);
    }
    return DONE;
  }

  private long notVector(long term) {
    if (Words.isTermBlock(term)) {
      return unsuitable("expected a vector, which a functor is only in the PDSS dialect");
    }
    return Words.isVariable(term) ? term : unsuitable("expected a vector");
  }

  private long deref(long[] values, int index) {
    values[index] = store.deref(values[index]);
    return values[index];
  }

  private long unsuitable(String reason) {
    return unsuitable(Fault.ILLEGAL_INPUT, reason);
  }

  private long unsuitable(Fault kind, String reason) {
    fault = kind;
    problem = reason;
    return UNSUITABLE;
  }
}
