import static dev.clp.Clp.*;

import dev.clp.*;

@ListFunction
public class Squares {
  static @Term long squares(@Term long numbers) {
    return isNil(numbers) ? NIL : cons(times(car(numbers), car(numbers)), squares(cdr(numbers)));
  }

  public static void main(String[] args) {
    System.out.println(print(squares(read("(1 2.5 3)")))); // (1 6.25 9)
  }
}
