package dev.clp.kl1.code;

/** The operations other than those on integers, which {@link IntegerOperation} has. */
public enum Builtin implements Operation {

  /** From a length or a list, and 0 (where a wait for the list's end resumes), to a vector. */
  NEW_VECTOR(2, 1),
  /** As {@link #NEW_VECTOR}, from a length alone. */
  NEW_ZERO_VECTOR(1, 1),
  /** From a vector to its length and the vector again. */
  VECTOR_SIZE(1, 2),
  /** From a vector and an index to the element, in the colour it has through that vector. */
  VECTOR_ELEMENT(2, 1),
  /** From a vector and an index to the element, blackened, and the vector again. */
  SHARE_VECTOR_ELEMENT(2, 2),
  /** From a vector, an index and a new element to the old element and the new vector. */
  SET_VECTOR_ELEMENT(3, 2),

  /** Starts a merger from an input stream to an output stream. */
  MERGE(2, 0),

  /** Makes a variable that occurs once, and marks it so for the finding of deadlocks. */
  NEW_VOID(0, 1),

  FLOAT_ADD(Family.FLOAT, 2, 1),
  FLOAT_SUBTRACT(Family.FLOAT, 2, 1),
  FLOAT_MULTIPLY(Family.FLOAT, 2, 1),
  FLOAT_DIVIDE(Family.FLOAT, 2, 1),
  FLOAT_POW(Family.FLOAT, 2, 1),
  FLOAT_PLUS(Family.FLOAT, 1, 1),
  FLOAT_MINUS(Family.FLOAT, 1, 1),
  FLOAT_SIN(Family.FLOAT, 1, 1),
  FLOAT_COS(Family.FLOAT, 1, 1),
  FLOAT_TAN(Family.FLOAT, 1, 1),
  FLOAT_ASIN(Family.FLOAT, 1, 1),
  FLOAT_ACOS(Family.FLOAT, 1, 1),
  FLOAT_ATAN(Family.FLOAT, 1, 1),
  FLOAT_SINH(Family.FLOAT, 1, 1),
  FLOAT_COSH(Family.FLOAT, 1, 1),
  FLOAT_TANH(Family.FLOAT, 1, 1),
  FLOAT_EXP(Family.FLOAT, 1, 1),
  FLOAT_LOG(Family.FLOAT, 1, 1),
  FLOAT_SQRT(Family.FLOAT, 1, 1),
  FLOAT_CEIL(Family.FLOAT, 1, 1),
  FLOAT_FLOOR(Family.FLOAT, 1, 1),
  FLOAT_TO_INTEGER(Family.FLOAT, 1, 1),
  FLOAT_TO_STRING(Family.FLOAT, 1, 1),
  INTEGER_TO_FLOAT(Family.FLOAT, 1, 1),

  // PDSS's floats have single precision, and a result that is not finite is refused.
  SINGLE_ADD(Family.SINGLE, 2, 1),
  SINGLE_SUBTRACT(Family.SINGLE, 2, 1),
  SINGLE_MULTIPLY(Family.SINGLE, 2, 1),
  SINGLE_DIVIDE(Family.SINGLE, 2, 1),
  SINGLE_POW(Family.SINGLE, 2, 1),
  SINGLE_MIN(Family.SINGLE, 2, 1),
  SINGLE_MAX(Family.SINGLE, 2, 1),
  SINGLE_ATAN2(Family.SINGLE, 2, 1),
  SINGLE_MINUS(Family.SINGLE, 1, 1),
  SINGLE_ABS(Family.SINGLE, 1, 1),
  SINGLE_FLOOR(Family.SINGLE, 1, 1),
  SINGLE_SQRT(Family.SINGLE, 1, 1),
  SINGLE_LN(Family.SINGLE, 1, 1),
  SINGLE_LOG(Family.SINGLE, 1, 1),
  SINGLE_EXP(Family.SINGLE, 1, 1),
  SINGLE_SIN(Family.SINGLE, 1, 1),
  SINGLE_COS(Family.SINGLE, 1, 1),
  SINGLE_TAN(Family.SINGLE, 1, 1),
  SINGLE_ASIN(Family.SINGLE, 1, 1),
  SINGLE_ACOS(Family.SINGLE, 1, 1),
  SINGLE_ATAN(Family.SINGLE, 1, 1),
  SINGLE_SINH(Family.SINGLE, 1, 1),
  SINGLE_COSH(Family.SINGLE, 1, 1),
  SINGLE_TANH(Family.SINGLE, 1, 1),
  SINGLE_TO_INTEGER(Family.SINGLE, 1, 1),
  INTEGER_TO_SINGLE(Family.SINGLE, 1, 1),

  /** From a length or a list, an element size and 0 (as for a vector) to a string. */
  NEW_STRING(Family.SEQUENCE, 3, 1),
  /** From a string to its length and its element size. */
  STRING_SIZE(Family.SEQUENCE, 1, 2),
  STRING_ELEMENT(Family.SEQUENCE, 2, 1),
  /** From a string, the first and last index to look at, and a code to an index or -1. */
  SEARCH_CHARACTER(Family.SEQUENCE, 4, 1),
  /** The length of a vector or string. */
  SIZE(Family.SEQUENCE, 1, 1),
  /** As {@link #VECTOR_ELEMENT}, for a vector or string. */
  ELEMENT(Family.SEQUENCE, 2, 1),
  /** As {@link #SET_VECTOR_ELEMENT}, for a vector or string. */
  SET_ELEMENT(Family.SEQUENCE, 3, 2),
  SPLIT(Family.SEQUENCE, 2, 2),
  JOIN(Family.SEQUENCE, 2, 1),

  // PDSS's strings have elements of any width from 1 to 32 bits.
  IS_ANY_STRING(Family.ANY_STRING, 1, 0),
  /** From a length and a width to a string of zeros. */
  NEW_ANY_STRING(Family.ANY_STRING, 2, 1),
  /** From a string to its length, its width and the string again. */
  ANY_STRING_SIZE(Family.ANY_STRING, 1, 3),
  /** From a string and an index to the element and the string again. */
  ANY_STRING_ELEMENT(Family.ANY_STRING, 2, 2),
  SET_ANY_STRING_ELEMENT(Family.ANY_STRING, 3, 1),
  /** From a string, an index and a length to that part and the string again. */
  SUBSTRING(Family.ANY_STRING, 3, 2),
  /** From a string, an index and what to write there to the new string. */
  SET_SUBSTRING(Family.ANY_STRING, 3, 1),
  APPEND_STRING(Family.ANY_STRING, 2, 1),

  /** From a term to its name and arity. */
  FUNCTOR(Family.FUNCTOR, 1, 2),
  /** From a position and a functor to the argument, blackened. */
  ARG(Family.FUNCTOR, 2, 1),
  /** From a position, a functor and a new argument to the old argument and the new functor. */
  SETARG(Family.FUNCTOR, 3, 2),
  NEW_FUNCTOR(Family.FUNCTOR, 2, 1),
  /** From a list of a name and arguments, and 0 (as for a vector), to a functor. */
  LIST_TO_FUNCTOR(Family.FUNCTOR, 2, 1),
  MAKE_ATOM(Family.FUNCTOR, 1, 1),
  ATOM_NUMBER(Family.FUNCTOR, 1, 1),
  GET_ATOM_STRING(Family.FUNCTOR, 1, 1),
  UNBOUND(Family.FUNCTOR, 1, 1),
  /** From a term to its processor and address, both [] if it is bound, and the term again. */
  UNBOUND_PLACE(Family.FUNCTOR, 1, 3),
  NEW_ATOM(Family.FUNCTOR, 0, 1),

  /** From two terms to their standard order. */
  COMPARE(Family.ORDER, 2, 1),
  /** From a term and a depth to a hash value. */
  HASH(Family.ORDER, 2, 1),
  /** Tests that the principal functors of two terms differ. */
  DIFFERENT(Family.ORDER, 2, 0),
  /** Tests that two terms differ at some place before the first variable in either. */
  DIFF(Family.ORDER, 2, 0),
  /** From a term to a 32-bit hash value of its outermost form, and the term again. */
  HASH_OUTERMOST(Family.ORDER, 1, 2),
  /** Tests the order of two floats or two strings. */
  PRECEDES(Family.ORDER, 2, 0),
  PRECEDES_OR_EQUALS(Family.ORDER, 2, 0),
  FLOAT_EQUAL(Family.ORDER, 2, 0),
  FLOAT_NOT_EQUAL(Family.ORDER, 2, 0),

  /** From a predicate, a vector of arguments and a priority: makes that goal. */
  PRIORITY(Family.CONTROL, 3, 0),
  /** As {@link #PRIORITY}, given how far below the current one it is. */
  LOWER_PRIORITY(Family.CONTROL, 3, 0),
  /** As {@link #PRIORITY}, given a node. Only a program for several workers has it. */
  NODE(Family.CONTROL, 3, 0),
  APPLY(Family.CONTROL, 2, 0),
  CURRENT_PRIORITY(Family.CONTROL, 0, 1),
  CURRENT_NODE(Family.CONTROL, 0, 2),
  NEW_MODULE(Family.CONTROL, 1, 1),
  NEW_PREDICATE(Family.CONTROL, 3, 1),
  IS_MODULE(Family.CONTROL, 1, 0),
  IS_PREDICATE(Family.CONTROL, 1, 0),
  NAME(Family.CONTROL, 1, 1),
  MODULE(Family.CONTROL, 1, 1),
  ARITY(Family.CONTROL, 1, 1),
  /** From a range and a seed to an endless list. */
  RANDOM_NUMBERS(Family.CONTROL, 2, 1),

  /** As {@link #PRIORITY}, given a rate between the bounds of the shoen. */
  PRIORITY_IN_SHOEN(Family.PDSS_CONTROL, 3, 0),
  /** As {@link #PRIORITY}, given a rate from the current priority towards a bound. */
  PRIORITY_FROM_PARENT(Family.PDSS_CONTROL, 3, 0),
  /** Gives the current priority, and the lowest and highest of the shoen. */
  PRIORITY_BOUNDS(Family.PDSS_CONTROL, 0, 3),
  CURRENT_PROCESSOR(Family.PDSS_CONTROL, 0, 3),
  /** From a module's name, a name and an arity to the vector of these, its code, or to []. */
  PREDICATE_TO_CODE(Family.PDSS_CONTROL, 3, 1),
  CODE_TO_PREDICATE(Family.PDSS_CONTROL, 1, 4),
  /** As {@link #APPLY}, given the code of a public predicate. */
  APPLY_CODE(Family.PDSS_CONTROL, 2, 0),

  // PDSS's console. These are guard tests, yet each attempt has an effect.
  PUT_CONSOLE(Family.CONSOLE, 1, 0),
  DISPLAY_CONSOLE(Family.CONSOLE, 1, 0),
  READ_CONSOLE(Family.CONSOLE, 0, 1);

  /** The groups that built-ins are implemented in. */
  public enum Family {
    CORE,
    FLOAT,
    SEQUENCE,
    FUNCTOR,
    ORDER,
    CONTROL,
    SINGLE,
    ANY_STRING,
    PDSS_CONTROL,
    CONSOLE
  }

  private final Family family;
  private final int inputs;
  private final int outputs;

  Builtin(int inputs, int outputs) {
    this(Family.CORE, inputs, outputs);
  }

  Builtin(Family family, int inputs, int outputs) {
    this.family = family;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  public Family family() {
    return family;
  }

  /** All but the place where a wait for a list's end resumes. */
  @Override
  public int writtenInputs() {
    return this == NEW_VECTOR || this == NEW_STRING || this == LIST_TO_FUNCTOR
        ? inputs - 1
        : inputs;
  }

  @Override
  public int inputs() {
    return inputs;
  }

  @Override
  public int outputs() {
    return outputs;
  }
}
