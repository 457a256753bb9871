package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Arithmetic;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.Op;
import dev.clp.ops5.syntax.Atoms;

/** Works out the terms of right-hand-side patterns, in the frame of a firing. */
@ListFunction
final class Evaluator {
  private final Engine engine;
  private long generatedAtoms;

  Evaluator(Engine engine) {
    this.engine = engine;
  }

  /** Sets fields of a new element from a pattern. Returns it, or a longer one if it had to grow. */
  @Term
  long fill(@Term long blank, @Term long terms, @Term long frame) {
    long element = blank;
    int field = Elements.CLASS;
    for (long rest = terms; rest != NIL; rest = cdr(rest)) {
      long term = car(rest);
      Op op = Op.of(term);
      if (op == Op.TAB) {
        field = intValue(cdr(term));
      } else if (op == Op.TAB_BY) {
        field = engine.declarations.fieldOf(value(cdr(term), frame));
      } else if (op.yieldsOneValue()) {
        element = withRoomFor(element, field);
        Vectors.set(element, field++, value(term, frame));
      } else {
        long values = values(term, frame);
        element = values == NIL ? element : withRoomFor(element, field + Lists.length(values) - 1);
        for (; values != NIL; values = cdr(values)) {
          Vectors.set(element, field++, car(values));
        }
      }
    }
    return element;
  }

  /**
   * Returns the values of all the terms. A layout function yields a vector of its code and value.
   */
  @Term
  long all(@Term long terms, @Term long frame) {
    long reversed = NIL;
    for (long rest = terms; rest != NIL; rest = cdr(rest)) {
      for (long values = values(car(rest), frame); values != NIL; values = cdr(values)) {
        reversed = cons(car(values), reversed);
      }
    }
    return Lists.reverse(reversed);
  }

  @Term
  long generateAtom() {
    return Atoms.generated(++generatedAtoms);
  }

  private static @Term long withRoomFor(@Term long element, int field) {
    return field < Vectors.length(element) ? element : Elements.copyOf(element, field);
  }

  private @Term long value(@Term long term, @Term long frame) {
    long operand = cdr(term);
    return switch (Op.of(term)) {
      case CONSTANT -> operand;
      case FIELD ->
          Elements.field(Vectors.get(frame, intValue(car(operand))), intValue(cdr(operand)));
      case LOCAL -> Vectors.get(frame, intValue(operand));
      case COMPUTE -> compute(operand, frame);
      case GENATOM -> generateAtom();
      case LITVAL -> engine.declarations.litval(value(operand, frame));
      case LIST -> all(operand, frame);
      default -> throw new IllegalArgumentException(Op.of(term) + " has no single value");
    };
  }

  private @Term long values(@Term long term, @Term long frame) {
    long operand = cdr(term);
    return switch (Op.of(term)) {
      case SUBSTR -> substr(operand, frame);
      case ACCEPT -> engine.ports.accept(all(operand, frame));
      case ACCEPTLINE -> engine.ports.acceptLine(all(operand, frame));
      case EXTERNAL -> engine.externals.call(all(operand, frame));
      case CRLF -> list(Vectors.of(term, NIL));
      case TABTO, RJUST -> list(Vectors.of(term, value(operand, frame)));
      default -> list(value(term, frame));
    };
  }

  private @Term long compute(@Term long rightmostFirst, @Term long frame) {
    long result = value(car(rightmostFirst), frame);
    Arithmetic.requireNumber(result);
    for (long rest = cdr(rightmostFirst); rest != NIL; rest = cdr(cdr(rest))) {
      result = Arithmetic.ofCode(car(rest)).apply(value(car(cdr(rest)), frame), result);
    }
    return result;
  }

  private @Term long substr(@Term long operands, @Term long frame) {
    long element = Vectors.get(frame, intValue(car(operands)));
    int from = fieldOf(value(Lists.second(operands), frame), element);
    int to = fieldOf(value(Lists.third(operands), frame), element);
    long values = NIL;
    for (int field = Math.min(to, Elements.size(element)); field >= from; field--) {
      values = cons(Elements.field(element, field), values);
    }
    return values;
  }

  private int fieldOf(@Term long bound, @Term long element) {
    return bound == symbol("INF")
        ? Math.max(Elements.CLASS, Elements.size(element))
        : engine.declarations.fieldOf(bound);
  }
}
