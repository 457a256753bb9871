package dev.clp.ops5.compile;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;

import dev.clp.ListFunction;
import dev.clp.Term;

/**
 * The code of right-hand sides. An action is the list {@code (op line operand...)}, and a term of a
 * pattern is {@code (op . operand)}. A slot is a place in the frame of the firing.
 */
@ListFunction
public enum Op {
  /** {@code size term...}, where the element has at least {@code size} fields. */
  MAKE,
  /** {@code slot size term...}. */
  MODIFY,
  /** {@code slot...}. */
  REMOVE,
  /** {@code slot term...}. */
  BIND,
  /** {@code slot}. */
  CBIND,
  HALT,
  /** This and the five after it take {@code term...}. */
  WRITE,
  OPENFILE,
  CLOSEFILE,
  DEFAULT,
  BUILD,
  CALL,

  /** The atom. This and the six after it yield exactly one value. */
  CONSTANT,
  /** {@code (slot . field)}. */
  FIELD,
  /** The slot of a bound value. */
  LOCAL,
  /** Terms with operator codes between them, the rightmost first. */
  COMPUTE,
  GENATOM,
  /** A term. */
  LITVAL,
  /** The terms of a list within a rule to be built. */
  LIST,

  /** {@code (slot from to)}, where the last two are terms. */
  SUBSTR,
  /** This and the two after it take a list of terms. */
  ACCEPT,
  ACCEPTLINE,
  EXTERNAL,

  /** The number of the field that takes the next value. */
  TAB,
  /** A term that yields an attribute or the number of that field. */
  TAB_BY,

  CRLF,
  /** A term. */
  TABTO,
  /** A term. */
  RJUST;

  private static final Op[] ALL = values();

  public static int lineOf(@Term long action) {
    return intValue(car(cdr(action)));
  }

  public static Op of(@Term long code) {
    return ALL[intValue(car(code))];
  }

  @SuppressWarnings("EnumOrdinal") // Codes are never stored outside the process.
  final @Term long with(@Term long operand) {
    return cons(ordinal(), operand);
  }

  public boolean yieldsOneValue() {
    return compareTo(CONSTANT) >= 0 && compareTo(LIST) <= 0;
  }
}
