package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;

/** The operations of Clp, Conses, Terms and Numbers. */
@ListFunction
public class Atoms {
  /** These need no operation: their bits are compiled into this class. */
  static void constants() {
    expectTrue(NIL == read("()") && T == read("t") && symbol("nil") == NIL);
    expectTrue(read("-7") == -7 && read("4611686018427387903") == 4611686018427387903L);
    expectTrue(read("-4611686018427387904") == -4611686018427387904L);
    expectTrue(symbol("name") == symbol(new String("name")) && list(1) != list(1));
  }

  static void basics() {
    long cell = cons(1, NIL);
    setCar(cell, string("text"));
    setCdr(cell, list(1, 2, 3, 4, 5, 6));
    expect("(\"text\" 1 2 3 4 5 6)", cell);
    expectTrue(isCons(cell) && isString(car(cell)) && isInteger(car(cdr(cell))));
    expectTrue(isNil(NIL) && isSymbol(T) && isReal(real(1e300)) && !isReal(1));
    expectTrue(equal(cell, copy(cell, ConsKind.TEMPORARY)));
    expectValue(ConsKind.STATIC, kindOf(cons(1, 2, ConsKind.STATIC)));
    expectValue("text", text(car(cell)));
    expectValue(7, intValue(plus(3, 4)));
    expectValue(-1L << 40, longValue(minus(0, integer(1L << 40))));
    expectValue(1.5, doubleValue(times(3, real(0.5))));
    expectTrue(lessThan(1, real(1.5)));
    expectFailure(ArithmeticException.class, () -> plus(4611686018427387903L, 1));
  }

  static void paths() {
    long two = fresh("((aa . da) ad . dd)");
    expect(
        "(aa ad da dd)",
        list(Conses.caar(two), Conses.cadr(two), Conses.cdar(two), Conses.cddr(two)));
    long three = fresh("(((aaa . daa) ada . dda) (aad . dad) add . ddd)");
    expect(
        "(aaa aad ada add)",
        list(Conses.caaar(three), Conses.caadr(three), Conses.cadar(three), Conses.caddr(three)));
    expect(
        "(daa dad dda ddd)",
        list(Conses.cdaar(three), Conses.cdadr(three), Conses.cddar(three), Conses.cdddr(three)));
    long five = fresh("(1 2 3 4 5)");
    expect("(4 (5))", list(Conses.cadddr(five), Conses.cddddr(five)));
  }

  static void types() {
    long dotted = fresh("(1 . 2)");
    expectValue(TermType.CONS, Terms.typeOf(dotted));
    expectTrue(Terms.isAtom(1) && Terms.isList(dotted) && !Terms.isProperList(dotted));
    expectTrue(Terms.isCircular(read("#1=(a . #1#)")) && Terms.isNumber(real(0.5)));
    expect("(t nil)", list(Terms.truth(true), Terms.truth(false)));
    expectTrue(Terms.eql(real(1e300), real(1e300)));
    expectValue(Terms.hash(dotted), Terms.hash(cons(1, 2)));
    expectTrue(Terms.compare(dotted, cons(1, 3)) < 0);
  }

  static void numbers() {
    expect("0.5", Numbers.divide(1, 2));
    expect("(-3 -4)", list(Numbers.quotient(-7, 2), Numbers.floorQuotient(-7, 2)));
    expect("(-1 1)", list(Numbers.remainder(-7, 2), Numbers.modulo(-7, 2)));
    expect("(-3 3)", list(Numbers.negate(3), Numbers.abs(-3)));
    expect("(4 6)", list(Numbers.min(4, 6), Numbers.max(4, 6)));
    expect("(2 12)", list(Numbers.gcd(4, 6), Numbers.lcm(4, 6)));
    expect("(8 1.5)", list(Numbers.power(2, 3), Numbers.sqrt(real(2.25))));
    long real = real(-1.75);
    expect("(-2 -1)", list(Numbers.floor(real), Numbers.ceiling(real)));
    expect("(-2 -1)", list(Numbers.round(real), Numbers.truncate(real)));
    expect("(9 24)", list(Numbers.sum(list(2, 3, 4)), Numbers.product(list(2, 3, 4))));
    expectTrue(Numbers.sameValue(1, real(1)) && Numbers.greaterThan(2, 1));
    expectTrue(Numbers.lessOrEqual(1, 2) && Numbers.greaterOrEqual(2, 1));
    expectTrue(Numbers.isZero(0) && Numbers.isPositive(1) && Numbers.isNegative(-1));
    expectTrue(Numbers.isEven(2) && Numbers.isOdd(3));
  }

  public static void main(String[] args) {
    constants();
    basics();
    paths();
    types();
    numbers();
  }
}
