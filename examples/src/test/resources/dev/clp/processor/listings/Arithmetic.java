import static dev.clp.Clp.*;

import dev.clp.*;

/** Arithmetic makes no cell unless a double has to be boxed. */
@ListFunction
class Arithmetic {
  static @Term long square(@Term long x) {
    return times(x, x);
  }

  static @Term long fourth(@Term long x) {
    return square(square(x));
  }
}
