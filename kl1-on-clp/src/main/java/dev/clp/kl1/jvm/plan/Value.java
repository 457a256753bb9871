package dev.clp.kl1.jvm.plan;

import java.util.List;

/** A term that a clause's body handles, known by where it comes from. Values are compared by ==. */
final class Value {
  /** Where a value comes from. */
  enum Origin {
    /** A register as the guard left it. */
    REGISTER,
    CONSTANT,
    /** A variable that first occurs in the body. */
    VARIABLE,
    STRUCTURE,
    /** An output of a built-in. */
    RESULT
  }

  /** One occurrence of a value, which is marked if it must be a black pointer. */
  record Use(Value value, boolean isMarked) {}

  final Origin origin;

  /** Its index among the values of its body. */
  final int number;

  /** The register's number, the constant's word, or the structure's header. */
  final long word;

  final List<Use> elements;

  /** For a structure, the register of a cell that it may take over. */
  int droppedRegister = Step.NO_REGISTER;

  /** The elements that already stand in that cell, a bit for each. */
  long keptElements;

  /** Whether any use is marked. */
  boolean isShared;

  boolean isInteger;

  Value(Origin origin, int number, long word, List<Use> elements) {
    this.origin = origin;
    this.number = number;
    this.word = word;
    this.elements = elements;
  }

  /** Whether this is one of a set of arguments, given as a bit for each. */
  boolean isAmong(long arguments) {
    return origin == Origin.REGISTER && Bits.has(arguments, (int) word);
  }
}
