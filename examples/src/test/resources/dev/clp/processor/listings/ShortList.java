import static dev.clp.Clp.*;

import dev.clp.*;

/** A short list needs no array, and its symbols no look-up. */
@ListFunction
class ShortList {
  static @Term long sum(@Term long left, @Term long right) {
    return list(
        symbol("+"), left, right);
  }
}
