package dev.clp.ops5.compile;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import org.jspecify.annotations.Nullable;

/** The ways in which a condition can compare a field with a value. */
@ListFunction
public enum Predicate {
  EQUAL("="),
  NOT_EQUAL("<>"),
  SAME_TYPE("<=>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  /** Its right side is the list of constants between the brackets. */
  ONE_OF("<<");

  private static final Predicate[] ALL = values();

  private final String spelling;

  Predicate(String spelling) {
    this.spelling = spelling;
  }

  static @Nullable Predicate named(@Term long term) {
    for (Predicate predicate : ALL) {
      if (isSymbol(term) && predicate.spelling.equals(text(term))) {
        return predicate;
      }
    }
    return null;
  }

  boolean needsNumbers() {
    return this == LESS || this == LESS_OR_EQUAL || this == GREATER || this == GREATER_OR_EQUAL;
  }

  public final boolean holds(@Term long left, @Term long right) {
    return switch (this) {
      case EQUAL -> left == right;
      case NOT_EQUAL -> left != right;
      case SAME_TYPE -> Atoms.isNumber(left) == Atoms.isNumber(right);
      case ONE_OF -> isAmong(left, right);
      case LESS -> areNumbers(left, right) && Arithmetic.compare(left, right) < 0;
      case LESS_OR_EQUAL -> areNumbers(left, right) && Arithmetic.compare(left, right) <= 0;
      case GREATER -> areNumbers(left, right) && Arithmetic.compare(left, right) > 0;
      case GREATER_OR_EQUAL -> areNumbers(left, right) && Arithmetic.compare(left, right) >= 0;
    };
  }

  private static boolean areNumbers(@Term long left, @Term long right) {
    return Atoms.isNumber(left) && Atoms.isNumber(right);
  }

  private static boolean isAmong(@Term long value, @Term long constants) {
    for (long rest = constants; rest != NIL; rest = cdr(rest)) {
      if (car(rest) == value) {
        return true;
      }
    }
    return false;
  }
}
