package dev.clp.benchmarks.apps.eval.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.lessThan;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.times;
import static dev.clp.Conses.caar;
import static dev.clp.Conses.cadr;
import static dev.clp.Conses.cdar;

import dev.clp.ListFunction;
import dev.clp.Numbers;
import dev.clp.Term;
import dev.clp.Terms;

/** The built-in functions. */
@ListFunction
class Primitives {
  enum Operation {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    MODULO("mod"),
    LESS("<"),
    SAME_NUMBER("="),
    EQ("eq?"),
    IS_NULL("null?"),
    IS_ATOM("atom?"),
    CONS("cons"),
    CAR("car"),
    CDR("cdr"),
    LIST("list");

    final String spelling;

    Operation(String spelling) {
      this.spelling = spelling;
    }
  }

  private static final Operation[] OPERATIONS = Operation.values();

  @SuppressWarnings("EnumOrdinal") // Codes are never stored outside the process.
  static void install() {
    for (Operation operation : OPERATIONS) {
      Environments.define(symbol(operation.spelling), PrimitiveRecord.make(operation.ordinal()));
    }
  }

  static @Term long apply(@Term long primitive, @Term long arguments) {
    return switch (OPERATIONS[PrimitiveRecord.code(primitive)]) {
      case ADD -> plus(car(arguments), cadr(arguments));
      case SUBTRACT -> minus(car(arguments), cadr(arguments));
      case MULTIPLY -> times(car(arguments), cadr(arguments));
      case MODULO -> Numbers.modulo(car(arguments), cadr(arguments));
      case LESS -> Terms.truth(lessThan(car(arguments), cadr(arguments)));
      case SAME_NUMBER -> Terms.truth(Numbers.sameValue(car(arguments), cadr(arguments)));
      case EQ -> Terms.truth(car(arguments) == cadr(arguments));
      case IS_NULL -> Terms.truth(isNil(car(arguments)));
      case IS_ATOM -> Terms.truth(!isCons(car(arguments)));
      case CONS -> cons(car(arguments), cadr(arguments));
      case CAR -> caar(arguments);
      case CDR -> cdar(arguments);
      case LIST -> arguments;
    };
  }
}
