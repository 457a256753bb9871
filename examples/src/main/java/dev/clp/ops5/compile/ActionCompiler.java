package dev.clp.ops5.compile;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.list;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Items;
import java.util.HashMap;
import java.util.Map;

/** Compiles the actions of one rule, or one top-level action, to the code of {@link Op}. */
@ListFunction
final class ActionCompiler {
  /** Where a pattern stands, which decides what it may hold beside values. */
  private enum Place {
    ELEMENT,
    WRITE,
    ARGUMENTS
  }

  int frameSize;

  private final Declarations declarations;
  private final ConditionCompiler left;
  private final Map<String, Integer> locals = new HashMap<>();
  private final Map<String, Integer> elementVariables;

  ActionCompiler(Declarations declarations, ConditionCompiler left) {
    this.declarations = declarations;
    this.left = left;
    this.elementVariables = new HashMap<>(left.elementVariables);
    this.frameSize = left.positiveCount;
  }

  @Term
  long compile(@Term long action, int line) {
    if (!Atoms.isList(action) || action == NIL) {
      throw Items.unexpected("an action", action);
    }
    Items items = new Items(action);
    String name = items.nextName("the name of an action");
    if (name.equals("MAKE") && !items.hasNext()) {
      throw new Fault("make needs a class name");
    }
    long code =
        switch (name) {
          case "MAKE" -> Op.MAKE.with(elementPattern(items));
          case "MODIFY" -> Op.MODIFY.with(cons(elementSlot(items), elementPattern(items)));
          case "REMOVE" -> Op.REMOVE.with(elementSlots(items));
          case "BIND" -> Op.BIND.with(bind(items));
          case "CBIND" -> Op.CBIND.with(cbind(items));
          case "HALT" -> Op.HALT.with(NIL);
          case "WRITE" -> Op.WRITE.with(pattern(items, Place.WRITE));
          case "OPENFILE" -> Op.OPENFILE.with(pattern(items, Place.ARGUMENTS));
          case "CLOSEFILE" -> Op.CLOSEFILE.with(pattern(items, Place.ARGUMENTS));
          case "DEFAULT" -> Op.DEFAULT.with(pattern(items, Place.ARGUMENTS));
          case "BUILD" -> Op.BUILD.with(template(items));
          case "CALL" -> Op.CALL.with(external(items.nextName("a function name"), items));
          default -> throw new Fault(name + " is not an action");
        };
    items.requireEnd();
    return cons(car(code), cons(line, cdr(code)));
  }

  private @Term long elementPattern(Items items) {
    long terms = pattern(items, Place.ELEMENT);
    return cons(leastSize(terms), terms);
  }

  /** The highest field that a pattern is sure to set. */
  private static int leastSize(@Term long terms) {
    int size = 0;
    int field = Elements.CLASS;
    for (long rest = terms; rest != NIL; rest = cdr(rest)) {
      Op op = Op.of(car(rest));
      if (op == Op.TAB) {
        field = intValue(cdr(car(rest)));
      } else if (op == Op.TAB_BY) {
        field = Elements.CLASS;
      } else if (op.yieldsOneValue()) {
        size = Math.max(size, field++);
      }
    }
    return size;
  }

  private @Term long elementSlots(Items items) {
    long slots = list(elementSlot(items));
    while (items.hasNext()) {
      slots = cons(elementSlot(items), slots);
    }
    return Lists.reverse(slots);
  }

  private int elementSlot(Items items) {
    long designator = items.next("an element number or variable");
    if (Atoms.isVariable(designator)) {
      Integer slot = elementVariables.get(text(designator));
      if (slot == null && !left.isDamaged) {
        throw new Fault(text(designator) + " is not an element variable");
      }
      return slot == null ? 0 : slot;
    }
    if (!isInteger(designator)) {
      throw Items.unexpected("an element number or variable", designator);
    }
    long number = longValue(designator);
    if ((number < 1 || number > left.positiveCount) && !left.isDamaged) {
      throw new Fault(
          "there is no element "
              + number
              + " among "
              + left.positiveCount
              + " positive conditions");
    }
    return (int) number - 1;
  }

  private @Term long bind(Items items) {
    String name = variableName(items);
    int slot = frameSize++;
    try {
      return cons(slot, pattern(items, Place.ARGUMENTS));
    } finally {
      locals.put(name, slot);
    }
  }

  private @Term long cbind(Items items) {
    int slot = frameSize++;
    elementVariables.put(variableName(items), slot);
    return list(slot);
  }

  private static String variableName(Items items) {
    long variable = items.next("a variable");
    if (!Atoms.isVariable(variable)) {
      throw Items.unexpected("a variable", variable);
    }
    return text(variable);
  }

  private @Term long template(Items items) {
    long terms = NIL;
    while (items.hasNext()) {
      long term;
      if (items.accept(symbol("\\"))) {
        term = value(items, Place.ARGUMENTS);
      } else if (Atoms.isList(items.peek())) {
        term = Op.LIST.with(template(new Items(items.next("a list"))));
      } else {
        term = Op.CONSTANT.with(items.next("an atom"));
      }
      terms = cons(term, terms);
    }
    return Lists.reverse(terms);
  }

  private @Term long pattern(Items items, Place place) {
    long terms = NIL;
    while (items.hasNext()) {
      if (items.accept(symbol("^"))) {
        if (place != Place.ELEMENT) {
          throw new Fault("^ belongs in make and modify; write // ^ for the symbol");
        }
        terms = cons(tab(items.next("an attribute")), terms);
      } else {
        terms = cons(value(items, place), terms);
      }
    }
    return Lists.reverse(terms);
  }

  private @Term long tab(@Term long attribute) {
    return Atoms.isVariable(attribute)
        ? Op.TAB_BY.with(variable(text(attribute)))
        : Op.TAB.with(declarations.fieldOf(attribute));
  }

  private @Term long value(Items items, Place place) {
    if (!items.accept(symbol("//")) && items.hasNext()) {
      if (Atoms.isVariable(items.peek())) {
        return variable(text(items.next("a variable")));
      }
      if (Atoms.isList(items.peek())) {
        return function(new Items(items.next("a function call")), place);
      }
    }
    return Op.CONSTANT.with(items.nextAtom("a value"));
  }

  private @Term long variable(String name) {
    Integer slot = locals.get(name);
    if (slot != null) {
      return Op.LOCAL.with(slot.intValue());
    }
    ConditionCompiler.Variable variable = left.variables.get(name);
    if (variable != null) {
      return Op.FIELD.with(cons(variable.slot(), variable.field()));
    }
    if (left.isDamaged) {
      return Op.CONSTANT.with(0);
    }
    throw new Fault(
        elementVariables.containsKey(name)
            ? name + " names an element, not a value"
            : "variable " + name + " is not bound");
  }

  private @Term long function(Items items, Place place) {
    String name = items.nextName("the name of a function");
    long code =
        switch (name) {
          case "COMPUTE" -> expression(items);
          case "SUBSTR" -> Op.SUBSTR.with(list(elementSlot(items), bound(items), bound(items)));
          case "GENATOM" -> Op.GENATOM.with(NIL);
          case "LITVAL" -> Op.LITVAL.with(oneValue(items));
          case "ACCEPT" -> Op.ACCEPT.with(items.hasNext() ? list(oneValue(items)) : NIL);
          case "ACCEPTLINE" -> Op.ACCEPTLINE.with(pattern(items, Place.ARGUMENTS));
          case "CRLF", "TABTO", "RJUST" -> layout(name, items, place);
          default -> Op.EXTERNAL.with(external(name, items));
        };
    items.requireEnd();
    return code;
  }

  private @Term long layout(String name, Items items, Place place) {
    if (place != Place.WRITE) {
      throw new Fault(name + " belongs in write");
    }
    return switch (name) {
      case "CRLF" -> Op.CRLF.with(NIL);
      case "TABTO" -> Op.TABTO.with(oneValue(items));
      default -> Op.RJUST.with(oneValue(items));
    };
  }

  private @Term long external(String name, Items items) {
    if (!declarations.isExternal(name)) {
      throw new Fault(name + " is neither a function of OPS5 nor declared external");
    }
    return cons(Op.CONSTANT.with(symbol(name)), pattern(items, Place.ARGUMENTS));
  }

  private @Term long bound(Items items) {
    long term = oneValue(items);
    if (Op.of(term) == Op.CONSTANT && cdr(term) != symbol("INF")) {
      return Op.CONSTANT.with(declarations.fieldOf(cdr(term)));
    }
    return term;
  }

  private @Term long oneValue(Items items) {
    long source = items.peek();
    long term = value(items, Place.ARGUMENTS);
    if (!Op.of(term).yieldsOneValue()) {
      throw Items.unexpected("a single value", source);
    }
    return term;
  }

  private @Term long expression(Items items) {
    long rightmostFirst = list(operand(items));
    while (items.hasNext()) {
      long spelling = items.next("an operator");
      Arithmetic operator = Arithmetic.named(spelling);
      if (operator == null) {
        throw Items.unexpected("one of + - * // \\\\", spelling);
      }
      rightmostFirst = cons(operand(items), cons(operator.code(), rightmostFirst));
    }
    return Op.COMPUTE.with(rightmostFirst);
  }

  private @Term long operand(Items items) {
    long operand = items.next("a number or a variable");
    if (Atoms.isList(operand)) {
      return expression(new Items(operand));
    }
    if (Atoms.isVariable(operand)) {
      return variable(text(operand));
    }
    if (!Atoms.isNumber(operand)) {
      throw Items.unexpected("a number or a variable", operand);
    }
    return Op.CONSTANT.with(operand);
  }
}
