import static dev.clp.Clp.*;

import dev.clp.*;

/** Stores to fields from initialisers, constructors and a plain method. */
class Fields {
  static final @Term long CONSTANT = cons(1, NIL);

  @Term long own;

  @ListFunction
  Fields(@Term long term) {
    own = Lists.reverse(term);
  }

  @ListFunction
  Fields() {
    this(cons(1, NIL));
  }

  void reset(boolean truth) {
    own = truth ? T : 0;
    int number = 1;
    long widened = number;
    own = widened;
  }
}
