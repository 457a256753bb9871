package dev.clp.benchmarks.apps.eval.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.symbol;
import static dev.clp.Conses.caar;
import static dev.clp.Conses.cadar;
import static dev.clp.Conses.cadddr;
import static dev.clp.Conses.caddr;
import static dev.clp.Conses.cadr;

import dev.clp.Alists;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** Evaluates forms by walking them. */
@ListFunction
class Evaluator {
  private static final @Term long QUOTE = symbol("quote");
  private static final @Term long IF = symbol("if");
  private static final @Term long COND = symbol("cond");
  private static final @Term long LAMBDA = symbol("lambda");
  private static final @Term long LET = symbol("let");
  private static final @Term long BEGIN = symbol("begin");
  private static final @Term long DEFINE = symbol("define");
  private static final @Term long SET = symbol("set!");

  static @Term long eval(@Term long form, @Term long environment) {
    if (isSymbol(form)) {
      return form == NIL || form == T ? form : Environments.lookUp(form, environment);
    }
    if (!isCons(form)) {
      return form;
    }
    long operator = car(form);
    if (operator == QUOTE) {
      return cadr(form);
    } else if (operator == IF) {
      return eval(isNil(eval(cadr(form), environment)) ? cadddr(form) : caddr(form), environment);
    } else if (operator == COND) {
      return evalCond(cdr(form), environment);
    } else if (operator == LAMBDA) {
      return ClosureRecord.make(cadr(form), caddr(form), environment);
    } else if (operator == LET) {
      return evalLet(cadr(form), caddr(form), environment);
    } else if (operator == BEGIN) {
      return evalSequence(cdr(form), environment);
    } else if (operator == DEFINE) {
      Environments.define(cadr(form), eval(caddr(form), environment));
      return cadr(form);
    } else if (operator == SET) {
      Environments.assign(cadr(form), eval(caddr(form), environment), environment);
      return NIL;
    }
    long function = eval(operator, environment);
    return apply(function, Lists.map(cdr(form), operand -> eval(operand, environment)));
  }

  private static @Term long apply(@Term long function, @Term long arguments) {
    if (PrimitiveRecord.is(function)) {
      return Primitives.apply(function, arguments);
    }
    long environment =
        Environments.extend(
            ClosureRecord.environment(function), ClosureRecord.parameters(function), arguments);
    return eval(ClosureRecord.body(function), environment);
  }

  private static @Term long evalCond(@Term long clauses, @Term long environment) {
    for (long rest = clauses; isCons(rest); rest = cdr(rest)) {
      if (!isNil(eval(caar(rest), environment))) {
        return eval(cadar(rest), environment);
      }
    }
    return NIL;
  }

  private static @Term long evalLet(@Term long bindings, @Term long body, @Term long environment) {
    long inner = environment;
    for (long rest = bindings; isCons(rest); rest = cdr(rest)) {
      inner = Alists.acons(inner, caar(rest), eval(cadar(rest), environment));
    }
    return eval(body, inner);
  }

  private static @Term long evalSequence(@Term long forms, @Term long environment) {
    long result = NIL;
    for (long rest = forms; isCons(rest); rest = cdr(rest)) {
      result = eval(car(rest), environment);
    }
    return result;
  }
}
