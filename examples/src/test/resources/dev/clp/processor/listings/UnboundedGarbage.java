import static dev.clp.Clp.*;

import dev.clp.*;

/** Garbage that outgrows the stack takes a scope. Of these, only chain goes without. */
@ListFunction
class UnboundedGarbage {
  static @Term long branches(@Term long x, int n) {
    return n == 0 ? x : car(cons(branches(x, n - 1), branches(x, n - 1)));
  }

  static @Term long nests(@Term long x, int n) {
    return n == 0 ? x : car(cons(nests(x, n - 1), chain(x, n)));
  }

  static @Term long reverses(@Term long x, int n) {
    return n == 0 ? x : car(cons(reverses(x, n - 1), Lists.reverse(x)));
  }

  static @Term long chain(@Term long x, int n) {
    return n == 0 ? x : car(list(chain(x, n - 1)));
  }
}
