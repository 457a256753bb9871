import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction(tailRecursive = true)
public class TailCalls extends Support {
  static final StringBuilder EFFECTS = new StringBuilder();
  static int lowest;
  static int highest;

  /** Notes the depth of the Java stack, which a converted call must not add to. */
  static boolean done(int n) {
    int depth = new Throwable().getStackTrace().length;
    lowest = lowest == 0 ? depth : Math.min(lowest, depth);
    highest = Math.max(highest, depth);
    return n == 0;
  }

  static void expectFlat() {
    expectText("0", highest - lowest);
    lowest = 0;
    highest = 0;
  }

  static int effect(String name, int n) {
    EFFECTS.append(name).append(n);
    return n;
  }

  static @Term long pairs(int n) {
    return done(n)
        ? list(effect("end", n))
        : cons(effect("a", n), cons(list(effect("b", n)), pairs(effect("c", n) - 1)));
  }

  static @Term long swaps(@Term long left, double unused, @Term long right, int n) {
    return done(n) ? cons(left, right) : swaps(cons(n, right), unused, left, n - 1);
  }

  /** It needs no heap, so the weaver adds no local. */
  static int gcd(int larger, int smaller) {
    return smaller == 0 ? larger : gcd(smaller, larger % smaller);
  }

  static boolean member(int n) {
    return !done(n) && (n == 1 || member(n - 1));
  }

  static boolean absent(int n) {
    return done(n) ? false : n > 0 && absent(n - 1);
  }

  static @Term long chooses(int n) {
    return switch (done(n) ? -1 : n % 3) {
      case -1 -> NIL;
      case 0 -> chooses(n - 1);
      default -> {
        long head = list(n);
        yield cons(head, n == 1 ? NIL : chooses(n - 1));
      }
    };
  }

  static void statements(int n) {
    switch (done(n) ? -1 : n % 3) {
      case 0:
        statements(n - 1);
        break;
      case 1:
        statements(n - 1);
        return;
      case 2:
        if (n > 0) {
          statements(n - 1);
        }
    }
  }

  static @Term long retries(int n) {
    try {
      return done(n) ? NIL : car(n);
    } catch (TermTypeException e) {
      return cons(n, retries(n - 1));
    }
  }

  static @Term long startsWithLoop(@Term long term, int n) {
    while (n % 2 == 1) {
      term = cons(n--, term);
    }
    return done(n) ? term : cons(n, startsWithLoop(term, n - 1));
  }

  static final class Node {
    Node next;

    @Term
    long walk(int n) {
      return done(n) ? NIL : cons(n, next.walk(n - 1));
    }
  }

  @ListFunction
  static class Open {
    @Term
    long count(int n) {
      return n == 0 ? NIL : cons(n, count(n - 1));
    }

    static @Term long continued(int n, @NoEscape TermFunction next) {
      list(0, 0);
      long own = list(n);
      return n == 0 ? next.apply(NIL) : continued(n - 1, rest -> next.apply(cons(own, rest)));
    }

    static @Term long continuedByClass(int n, @NoEscape TermFunction next) {
      list(0, 0);
      long own = list(n);
      if (n == 0) {
        return next.apply(NIL);
      }
      return continuedByClass(
          n - 1,
          new TermFunction() {
            public @Term long apply(@Term long rest) {
              return next.apply(cons(own, rest));
            }
          });
    }

    static @Term long packed(int n, @Term long... terms) {
      list(0, 0);
      return n == 0 ? list(terms) : packed(n - 1, list(n), list(terms));
    }
  }

  public static void main(String[] args) {
    expect("(2 (2) 1 (1) 0)", pairs(2));
    expectText("a2b2c2a1b1c1end0", EFFECTS);
    expectFlat();
    expect("((1 3 r) 2 l)", swaps(fresh("(l)"), 0.5, fresh("(r)"), 3));
    expectFlat();
    expectText("true false false", member(4) + " " + member(0) + " " + absent(4));
    expectFlat();
    expect("((5) (4) (2) (1))", chooses(5));
    expectFlat();
    expectText("6", gcd(30, 12));
    statements(7);
    expectFlat();
    expect("(3 2 1)", retries(3));
    expectFlat();
    expect("(4 2 1 3)", startsWithLoop(NIL, 4));
    expectFlat();

    Node node = new Node();
    try {
      node.walk(1);
      throw new AssertionError("no exception");
    } catch (NullPointerException e) {
      node.next = node;
    }
    expect("(3 2 1)", node.walk(3));
    expectFlat();

    Open overriding =
        new Open() {
          @Override
          @Term
          long count(int n) {
            return n == 1 ? list(symbol("one")) : super.count(n);
          }
        };
    expect("(3 2 one)", overriding.count(3));
    expect("((3) (2) (1))", Open.continued(3, all -> all));
    expect("((3) (2) (1))", Open.continuedByClass(3, all -> all));
    expect("((1) ((2) nil))", Open.packed(2));
  }
}
