import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction(tailRecursive = true)
class Recursion {
  static int length(@Term long list) {
    return isNil(list) ? 0 : 1 + length(cdr(list)); // error: tail-call
  }

  static @Term long inCar(@Term long list) {
    return isNil(list) ? NIL : cons(inCar(cdr(list)), NIL); // error: tail-call
  }

  @Term long overridable(@Term long list) {
    return overridable(list); // error: tail-call
  }

  static synchronized void locked(int n) {
    locked(n); // error: tail-call
  }

  static int guarded(int n) {
    try {
      return guarded(n); // error: tail-call
    } finally {
      n++;
    }
  }

  static void looped(int n) {
    while (n > 0) {
      looped(n - 1); // error: tail-call
    }
  }

  static void fallsThrough(int n) {
    switch (n) {
      case 1:
        fallsThrough(0); // error: tail-call
      default:
        System.out.println();
    }
  }

  static @Term long inLambda(@Term long list) {
    return Lists.map(list, each -> inLambda(each)); // error: tail-call
  }

  static @Term long lends(@Term long list, @NoEscape TermFunction next) {
    return lends(cdr(list), each -> cons(each, list)); // error: tail-call
  }

  static @Term long packs(@Term long... terms) {
    return packs(cons(1, NIL)); // error: tail-call
  }

  @ListFunction
  static int optedOut(int n) {
    return n == 0 ? 0 : 1 + optedOut(n - 1);
  }
}
