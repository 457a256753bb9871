package dev.clp.benchmarks.lists;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Term;

/**
 * Differentiates a polynomial again and again, without simplifying, and evaluates the last
 * derivative. The polynomial is x (x + 1) (x + 2) and so on, of one degree more than the order.
 */
final class Differentiation {
  private static final int X = 2;

  private sealed interface Expression {
    Expression derive();

    int evaluate();
  }

  private record Constant(int value) implements Expression {
    static final Constant ZERO = new Constant(0);
    static final Constant ONE = new Constant(1);

    @Override
    public Expression derive() {
      return ZERO;
    }

    @Override
    public int evaluate() {
      return value;
    }
  }

  private record Variable() implements Expression {
    @Override
    public Expression derive() {
      return Constant.ONE;
    }

    @Override
    public int evaluate() {
      return X;
    }
  }

  private record Sum(Expression left, Expression right) implements Expression {
    @Override
    public Expression derive() {
      return new Sum(left.derive(), right.derive());
    }

    @Override
    public int evaluate() {
      return left.evaluate() + right.evaluate();
    }
  }

  private record Product(Expression left, Expression right) implements Expression {
    @Override
    public Expression derive() {
      return new Sum(new Product(left.derive(), right), new Product(left, right.derive()));
    }

    @Override
    public int evaluate() {
      return left.evaluate() * right.evaluate();
    }
  }

  private Differentiation() {}

  @ListFunction
  static long onClp(int order) {
    long expression = symbol("x");
    for (int root = 1; root <= order; root++) {
      expression = list(symbol("*"), expression, list(symbol("+"), symbol("x"), root));
    }
    for (int done = 0; done < order; done++) {
      expression = derive(expression);
    }
    return evaluate(expression);
  }

  static long onPlainJava(int order) {
    Expression x = new Variable();
    Expression expression = x;
    for (int root = 1; root <= order; root++) {
      expression = new Product(expression, new Sum(x, new Constant(root)));
    }
    for (int done = 0; done < order; done++) {
      expression = expression.derive();
    }
    return expression.evaluate();
  }

  @ListFunction
  private static @Term long derive(@Term long expression) {
    if (!isCons(expression)) {
      return isSymbol(expression) ? 1 : 0;
    }
    long left = car(cdr(expression));
    long right = car(cdr(cdr(expression)));
    if (car(expression) == symbol("+")) {
      return list(symbol("+"), derive(left), derive(right));
    }
    return list(
        symbol("+"),
        list(symbol("*"), derive(left), right),
        list(symbol("*"), left, derive(right)));
  }

  @ListFunction
  private static int evaluate(@Term long expression) {
    if (!isCons(expression)) {
      return isSymbol(expression) ? X : intValue(expression);
    }
    int left = evaluate(car(cdr(expression)));
    int right = evaluate(car(cdr(cdr(expression))));
    return car(expression) == symbol("+") ? left + right : left * right;
  }
}
