import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
class Varargs {
  static long[] kept;

  static long[] misuse(long[] plain, @Term long... terms) {
    kept = terms; // error: term-varargs
    long[] alias = terms; // error: term-varargs
    terms.clone(); // error: term-varargs
    Arrays.sort(terms); // error: term-varargs
    terms[0] = NIL; // error: term-varargs
    list(plain); // error: term-varargs
    list(null); // error: term-varargs
    plain[0] = terms[0]; // error: term-escapes
    terms[0]++; // error: term-operator
    for (Object each : terms) {} // error: term-escapes
    Runnable later = () -> print(terms[0]); // error: term-captured
    return terms; // error: term-varargs
  }

  static void replace(long[] plain, @Term long... terms) {
    terms = plain; // error: term-varargs
  }

  static @Term long use(@Term long... terms) {
    long all = list(terms);
    for (long each : terms) {
      all = cons(each, all);
    }
    return Lists.map(all, each -> terms[terms.length - 1]);
  }
}
