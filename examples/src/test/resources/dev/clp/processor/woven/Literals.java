import static dev.clp.Clp.*;

import dev.clp.*;

/** Lists that are written out, whose varargs array the weaver takes away where it can. */
@ListFunction
public class Literals extends Support {
  static int counter;

  static int next() {
    return ++counter;
  }

  static @Term long fail() {
    throw new IllegalStateException();
  }

  static void ofEveryLength() {
    expect("nil", list());
    expect("(1)", list(1));
    expect("(1 2 3 4)", list(1, 2, 3, 4));
    expect("(1 2 3 4 5)", list(next(), next(), next(), next(), next()));
    expect("(1 2 3 4 5 6 7)", list(1, 2, 3, 4, 5, 6, 7));
    expect("(1 2 3 4 . 5)", cons(1, cons(2, cons(3, cons(4, 5)))));
  }

  static void withBranchesInside(boolean yes) {
    expect(
        yes ? "((a) ((b) (c)) (e))" : "((a) (2 nil) 3)",
        list(
            fresh("(a)"),
            list(yes ? fresh("(b)") : 2, yes ? list(symbol("c")) : NIL),
            yes ? fresh("(e)") : 3));
    expect(yes ? "(0 1 2)" : "(0 3)", cons(0, yes ? cons(1, cons(2, NIL)) : cons(3, NIL)));
  }

  static void withALoopInside(int rounds) {
    expect(
        "((a) (2 1) (c))",
        list(
            fresh("(a)"),
            switch (rounds) {
              case 0 -> fail();
              case 1 -> throw new IllegalArgumentException();
              default -> {
                long made = NIL;
                for (int round = 1; round <= rounds; round++) {
                  made = cons(round, made);
                }
                yield made;
              }
            },
            fresh("(c)")));
  }

  static @Term long passedOn(@Term long... elements) {
    return list(elements);
  }

  /** Only some rounds allocate, so the collection point lies inside the branch. */
  static void inABranchOfALoop() {
    long kept = fresh("(kept)");
    long odd = NIL;
    for (int number = 0; number < 6; number++) {
      long before = odd;
      if (number % 2 == 1) {
        list(0, 0);
        odd = cons(number, odd);
      }
      expect(print(before), number % 2 == 1 ? cdr(odd) : odd);
    }
    expect("((kept) (5 3 1))", list(kept, odd));
    for (int number = 0; number < 6; number++) {
      long other = kept;
      if (number > 3) {
        list(0, 0);
        odd = cons(number, odd);
      }
      kept = other;
    }
    expect("((kept) (5 4 5 3 1))", list(kept, odd));
  }

  public static void main(String[] arguments) {
    ofEveryLength();
    withBranchesInside(true);
    withBranchesInside(false);
    withALoopInside(2);
    expect("((a) (b))", passedOn(fresh("(a)"), fresh("(b)")));
    inABranchOfALoop();
  }
}
