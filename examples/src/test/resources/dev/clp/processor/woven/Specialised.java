import static dev.clp.Clp.*;

import dev.clp.*;

/** Each way of handing the library a function, with every kind of capture. */
@ListFunction
public class Specialised extends Support {
  @ListFunction
  interface Face {
    @Term long label();

    default @Term long labelled(@Term long list) {
      return Lists.map(list, each -> cons(label(), each));
    }
  }

  private @Term long seen = Lists.filter(fresh("(1 2)"), each -> Numbers.isOdd(each));

  Specialised() {}

  Specialised(int unused) {}

  private void see(@Term long term) {
    seen = cons(term, seen);
  }

  @Term long overridable(@Term long term) {
    return list(term);
  }

  static @Term long nested(@Term long rows, @Term long mark, long plain, double real, String text) {
    return Lists.map(
        rows,
        row ->
            Lists.map(
                row, each -> list(each, car(mark), integer(plain >> 62), real(real), string(text))));
  }

  /** Only the capture refers to the semi-static cells, while the body makes cycles start. */
  static @Term long onlyCaptured(@Term long list) {
    long kept = copy(list(7, 8), ConsKind.SEMI_STATIC);
    return Lists.map(list, each -> cons(car(copy(list(each), ConsKind.SEMI_STATIC)), kept));
  }

  static @Term long fromVarargs(@Term long... terms) {
    return Lists.map(list(1, 0), index -> cons(fresh("x"), terms[intValue(index)]));
  }

  public static void main(String[] args) {
    expect(
        "(((1 m -2 0.5 \"s\")) ((2 m -2 0.5 \"s\")))",
        nested(fresh("((1) (2))"), fresh("(m)"), Long.MIN_VALUE, 0.5, "s"));
    expect("((1 7 8) (2 7 8))", onlyCaptured(fresh("(1 2)")));
    expect("((x b) (x a))", fromVarargs(fresh("(a)"), fresh("(b)")));

    Specialised sub =
        new Specialised(0) {
          @Override
          @Term long overridable(@Term long term) {
            return list(term, term);
          }
        };
    Lists.forEach(fresh("(a b)"), sub::see);
    expect("(b a 1)", sub.seen);
    expect("((1 1))", Lists.map(list(1), sub::overridable));
    Face face = () -> symbol("f");
    expect("((f . 1))", face.labelled(list(1)));

    long limit = fresh("(2)");
    expect("(1 2 3)", Sorting.sort(fresh("(3 1 2)"), Clp::lessThan));
    expect("(1 2 3)", Sorting.merge(list(1, 3), list(2), (a, b) -> lessThan(car(list(a)), b)));
    expect("3", Lists.findIf(fresh("(1 3 4)"), each -> lessThan(car(limit), each)));
    expect("(1 2 . 2)", Lists.foldRight(list(1, 2), car(limit), Clp::cons));
    expect("(1)", InPlace.removeIf(fresh("(1 2)"), each -> each == car(limit)));
    expect("(1 2 2 2)", Lists.flatMap(list(1, 2), each -> cons(each, limit)));
    try {
      Lists.forEach(fresh("(1 . 2)"), each -> expect("never", each));
      throw new AssertionError("a dotted list was taken");
    } catch (TermTypeException e) {
      expectText("Lists.forEach needs a list that ends in nil, but got (1 . 2).", e.getMessage());
    }
  }
}
