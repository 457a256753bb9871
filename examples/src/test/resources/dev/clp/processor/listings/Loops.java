import static dev.clp.Clp.*;

import dev.clp.*;

/** Where each shape of loop has its safepoint. A dead local is no root. */
@ListFunction
class Loops {
  void everyRound(@Term long list, @Term long dead) {
    while (isCons(list)) {
      list = car(cons(cdr(list), NIL));
    }
  }

  void someRounds(@Term long list) {
    for (; isCons(list); list = cdr(list)) {
      if (isNil(car(list))) {
        cons(list, list);
      }
    }
  }

  void testedLast(@Term long... terms) {
    do {
      cons(terms[0], NIL);
    } while (terms.length > 1);
  }
}
