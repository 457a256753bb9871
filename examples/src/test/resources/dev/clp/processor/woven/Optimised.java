import static dev.clp.Clp.*;

import dev.clp.*;

/** Gives every optimisation something to do. */
@ListFunction
public class Optimised extends Support {
  static @Term long append(@Term long first, @Term long second) {
    return isNil(first) ? second : cons(car(first), append(cdr(first), second));
  }

  static @Term long squares(@Term long numbers) {
    return isNil(numbers) ? NIL : cons(times(car(numbers), car(numbers)), squares(cdr(numbers)));
  }

  static @Term long insert(int key, @Term long tree) {
    if (isNil(tree)) {
      return list(key, NIL, NIL);
    }
    long left = car(cdr(tree));
    long right = car(cdr(cdr(tree)));
    long node =
        key < intValue(car(tree))
            ? list(car(tree), insert(key, left), right)
            : list(car(tree), left, insert(key, right));
    return car(cons(node, symbol("garbage")));
  }

  static @Term long power(@Term long base, int exponent) {
    return exponent == 0 ? 1 : times(base, power(base, exponent - 1));
  }

  static @Term long lastEven(int limit) {
    long found = NIL;
    for (int n = 0; n < limit; n++) {
      if (Math.floorMod(n, 2) == 0) {
        found = list(symbol("even"), n);
      }
    }
    return found;
  }

  static class Holder {
    @Term long list = fresh("(held)");
  }

  static @Term long described(@Term long number) {
    return Support.fresh("(" + print(number) + ")");
  }

  public static void main(String[] args) {
    expect("((1) (2))", Lists.map(list(1, 2), Optimised::described));
    expect("(1 2 3 4)", append(fresh("(1 2 3)"), fresh("(4)")));
    long squares = squares(list(3, real(0x1p300)));
    expectText("9 " + 0x1p600, intValue(car(squares)) + " " + doubleValue(car(cdr(squares))));
    expect("(2 (1 nil nil) (3 nil nil))", insert(3, insert(1, insert(2, NIL))));
    expectText("" + 0x1p900, doubleValue(power(real(0x1p300), 3)));
    expect("(held)", new Holder().list);
    expect("(even 8)", lastEven(10));
  }
}
