import static dev.clp.Clp.*;

import dev.clp.*;

/** What Java 21 and 25 added. */
@ListFunction
public class Modern extends Support {
  sealed interface Shape {}

  record Leaf(int value) implements Shape {}

  record Pair(Shape left, Shape right) implements Shape {}

  static class Base {
    final @Term long base;

    Base(@Term long base) {
      this.base = cons(symbol("base"), base);
    }
  }

  static class Prologue extends Base {
    final int count;
    final @Term long own;

    Prologue(int count) {
      this.count = count;
      long all = fresh("(early)");
      for (int i = 0; i < count; i++) {
        try {
          all = cons(i == 1 ? car(i) : i, all);
        } catch (TermTypeException _) {
          all = cons(symbol("caught"), all);
        }
      }
      if (count < 0) {
        throw new IllegalArgumentException();
      }
      super(all);
      for (int i = 0; i < 2; i++) {
        all = cons(i, all);
      }
      own = all;
    }
  }

  static @Term long convert(Shape shape) {
    list(0, 0);
    return cons(
        read("(shape)"),
        switch (shape) {
          case Leaf(int value) when Lists.length(list(value, value)) == value -> read("(two)");
          case Leaf(int value) -> list(value);
          case Pair(Leaf _, Shape right) -> convert(right);
          case Pair pair -> cons(convert(pair.left()), convert(pair.right()));
        });
  }

  public static void main(String[] args) {
    try {
      new Prologue(-1);
      throw new AssertionError("no exception");
    } catch (IllegalArgumentException _) {
      Prologue made = new Prologue(3);
      expect("((base 2 caught 0 early) 1 0 2 caught 0 early)", cons(made.base, made.own));
    }
    Shape shape = new Pair(new Pair(new Leaf(1), new Leaf(2)), new Leaf(3));
    expect("((shape) ((shape) (shape) two) (shape) 3)", convert(shape));
  }
}
