package library;

import static dev.clp.Clp.*;

import dev.clp.*;

/** Inner classes in other packages reach protected members through accessors that javac makes. */
@ListFunction
public class Ancestor {
  protected @Term long inherited = read("(ancestor)");

  protected @Term long wrap(@Term long term) {
    list(0, 0);
    return list(term);
  }
}
