package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;

/** One function for each way in which the weaver keeps a scope. */
@ListFunction
public class ScopeStyles {
  static boolean needsNoHeap(@Term long term) {
    return isCons(term);
  }

  static @Term long onlyReads(@Term long list) {
    return car(cdr(list));
  }

  /** All its cells go into its result, so it has no scope. */
  static @Term long builds(@Term long a, @Term long b) {
    return cons(list(a), cons(list(a, b), list(list(a, b, a))));
  }

  /** It drops a few cells for each frame, which it leaves to its caller. */
  static @Term long isFrugal(@Term long list) {
    return isNil(list) ? list(0) : list(plus(car(isFrugal(cdr(list))), car(list)));
  }

  /** It enters a scope only once doubles have become too large for a word. */
  static @Term long mayBox(@Term long factor, int rounds) {
    long product = 1;
    for (int round = 0; round < rounds; round++) {
      product = times(product, factor);
    }
    return product;
  }

  static boolean mayBoxWithNoResult(@Term long factor, int rounds) {
    return lessThan(mayBox(factor, rounds), mayBox(factor, rounds + 1));
  }

  static @Term long makesGarbage(@Term long list) {
    return cdr(Lists.reverse(Lists.reverse(list)));
  }

  static int makesGarbageWithNoResult(@Term long list) {
    return Lists.length(Lists.append(list, list));
  }

  static @Term long mayMark(@Term long list) {
    return cons(0, list, ConsKind.SEMI_STATIC);
  }

  static void mayMarkWithNoResult(@Term long cell) {
    setCar(cell, read("(stored)"));
  }

  /** With no term in its signature, it collects for the plain Java that calls it. */
  static String forPlainJava(int length) {
    long list = NIL;
    for (int number = length; number > 0; number--) {
      list = Lists.copyList(cons(number, list));
    }
    return print(list);
  }

  public static void main(String[] args) {
    long list = fresh("(1 2 3)");
    expectTrue(needsNoHeap(list));
    expect("2", onlyReads(list));
    expect("(((1 2 3)) ((1 2 3) 4) ((1 2 3) 4 (1 2 3)))", builds(list, 4));
    expect("(6)", isFrugal(list));
    expect("81", mayBox(3, 4));
    expectValue(0x1p800, doubleValue(mayBox(real(0x1p100), 8)));
    expectTrue(mayBoxWithNoResult(real(0x1p100), 8));
    expect("(2 3)", makesGarbage(list));
    expectValue(6, makesGarbageWithNoResult(list));
    long cell = mayMark(list);
    mayMarkWithNoResult(cell);
    expect("((stored) 1 2 3)", cell);
    expectValue("(1) (1 2) (1 2 3) ", PlainJava.callThreeTimes());
    expect("(1 2 3)", list);
  }
}

/** Not list code, so the weaver leaves it alone. */
class PlainJava {
  static String callThreeTimes() {
    String all = "";
    for (int length = 1; length <= 3; length++) {
      all += ScopeStyles.forPlainJava(length) + " ";
    }
    return all;
  }
}
