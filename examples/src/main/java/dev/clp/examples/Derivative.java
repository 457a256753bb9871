package dev.clp.examples;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;
import static dev.clp.Clp.times;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.TermText;
import dev.clp.Terms;
import java.util.List;

/**
 * Symbolic differentiation by x, of the expressions on the command line or of a few samples. The
 * operators are {@code + - * /} of two operands, {@code expt} with a number as its exponent, and
 * {@code sin cos exp log}. The code follows the rules of calculus, so it recurses as deep as the
 * expression is nested.
 */
@ListFunction
public final class Derivative {
  private static final List<String> SAMPLES =
      List.of("(+ (* 3 (expt x 2)) (* a x))", "(sin (* 2 x))", "(/ (log x) x)");

  private Derivative() {}

  public static void main(String[] args) {
    try {
      for (String source : args.length == 0 ? SAMPLES : List.of(args)) {
        long expression = read(source);
        System.out.println(
            "d/dx " + print(expression) + " = " + print(derive(expression, symbol("x"))));
      }
    } catch (IllegalArgumentException e) {
      System.err.println("Derivative: " + e.getMessage());
      System.exit(2);
    }
  }

  static @Term long derive(@Term long expression, @Term long variable) {
    if (Terms.isCircular(expression)) {
      throw noRule(expression);
    }
    return slope(expression, variable);
  }

  private static @Term long slope(@Term long expression, @Term long x) {
    if (!isCons(expression)) {
      return expression == x ? 1 : 0;
    }
    long u = Lists.second(expression);
    long v = Lists.third(expression);
    long du = slope(u, x);
    long dv = slope(v, x);
    int operands = Lists.length(cdr(expression));
    return switch (text(car(expression)) + " of " + operands) {
      case "+ of 2" -> sum(du, dv);
      case "- of 2" -> difference(du, dv);
      case "* of 2" -> sum(product(du, v), product(u, dv));
      case "/ of 2" -> quotient(difference(product(du, v), product(u, dv)), power(v, 2));
      case "expt of 2" -> product(product(v, power(u, minus(v, 1))), du);
      case "sin of 1" -> product(list(symbol("cos"), u), du);
      case "cos of 1" -> product(list(symbol("sin"), u), product(-1, du));
      case "exp of 1" -> product(expression, du);
      case "log of 1" -> quotient(du, u);
      default -> throw noRule(expression);
    };
  }

  // These constructors simplify as they build. What they drop is reclaimed when slope returns.

  private static @Term long sum(@Term long a, @Term long b) {
    if (a == 0 || b == 0) {
      return a == 0 ? b : a;
    }
    return areNumbers(a, b) ? plus(a, b) : list(symbol("+"), a, b);
  }

  private static @Term long difference(@Term long a, @Term long b) {
    if (b == 0) {
      return a;
    }
    return areNumbers(a, b) ? minus(a, b) : list(symbol("-"), a, b);
  }

  private static @Term long product(@Term long a, @Term long b) {
    if (areNumbers(a, b)) {
      return times(a, b);
    }
    if (Terms.isNumber(b)) {
      return product(b, a);
    }
    if (a == 0 || a == 1) {
      return a == 0 ? 0 : b;
    }
    if (Lists.first(isCons(b) ? b : NIL) == symbol("*") && areNumbers(a, Lists.second(b))) {
      return product(times(a, Lists.second(b)), Lists.third(b));
    }
    return list(symbol("*"), a, b);
  }

  private static @Term long quotient(@Term long a, @Term long b) {
    return a == 0 || b == 1 ? a : list(symbol("/"), a, b);
  }

  private static @Term long power(@Term long base, @Term long exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? 1 : base;
    }
    return list(symbol("expt"), base, exponent);
  }

  private static boolean areNumbers(@Term long a, @Term long b) {
    return Terms.isNumber(a) && Terms.isNumber(b);
  }

  private static IllegalArgumentException noRule(@Term long expression) {
    return new IllegalArgumentException("There is no rule for " + TermText.brief(expression) + ".");
  }
}
