import static dev.clp.Clp.*;

import dev.clp.*;

/** A self call under a cons becomes a loop, which is peeled. All its cells go into the result. */
@ListFunction
class Builder {
  static @Term long append(@Term long first, @Term long second) {
    return isNil(first) ? second : cons(car(first), append(cdr(first), second));
  }
}
