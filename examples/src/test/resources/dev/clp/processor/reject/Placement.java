import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

class Placement {
  static @Term long history = read("(a)");
  @Term long own = cons(1, NIL);

  static {
    history = cons(2, history);
  }

  Placement() {}

  Placement(@Term long term) {
    own = term; // error: outside-list-function
  }

  static @Term long identity(@Term long term) {
    return term; // error: outside-list-function
  }

  static void now(@NoEscape Runnable action) {}

  static void lends(@Term long term) {
    now(() -> print(term)); // error: outside-list-function
  }

  void plain(Placement other, Root root) {
    own = other.own; // error: outside-list-function
    root.set(1); // error: outside-list-function
    long copy = history; // error: outside-list-function
    own = NIL;
    Runnable lambda = () -> history = cons(3, history);
  }

  @ListFunction
  void marked() {
    class Local {
      int length() {
        return Lists.length(history);
      }

      class Member {
        int length() {
          return Lists.length(history); // error: outside-list-function
        }
      }
    }
  }

  @ListFunction
  static class Marked {
    static class Nested {
      int length() {
        return Lists.length(history);
      }
    }
  }
}
