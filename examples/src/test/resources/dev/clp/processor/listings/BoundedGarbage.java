import static dev.clp.Clp.*;

import dev.clp.*;

/** A few cells for each frame take no scope. */
@ListFunction
class BoundedGarbage {
  static @Term long rotate(@Term long tree) {
    return isCons(tree) ? cons(cdr(tree), car(tree)) : tree;
  }

  static @Term long descend(@Term long tree, int path) {
    if (!isCons(tree)) return tree;
    return path % 2 == 0
        ? rotate(cons(descend(car(tree), path / 2), cdr(tree)))
        : rotate(cons(car(tree), descend(cdr(tree), path / 2)));
  }
}
