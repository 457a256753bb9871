import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
class Captures {
  interface Action {
    void run();

    default Action twice() {
      return this;
    }
  }

  interface Runner {
    void run(@NoEscape Action action);
  }

  static Object kept;

  static void now(@NoEscape Action action) {
    Objects.requireNonNull(action);
    if (action != null) {
      action.run();
      now(action);
      now(action::run);
      now(() -> action.run());
    }
  }

  static void nowWith(@NoEscape Action action, int count) {}

  static void later(Action action) {}

  static void brokenPromises(@NoEscape Action action) {
    kept = action; // error: no-escape
    Action alias = action; // error: no-escape
    later(action); // error: no-escape
    later(action::run); // error: no-escape
    later(() -> action.run()); // error: no-escape
    action.twice(); // error: no-escape
    kept = Objects.requireNonNull(action); // error: no-escape
    Runner inherited = each -> kept = each; // error: no-escape
  }

  static void lambdas(@Term long x, int n) {
    now(() -> print(x));
    now((Action) (() -> now(() -> print(x))));
    long local = car(x);
    later(() -> print(local)); // error: term-captured
    Action named = () -> print(x); // error: term-captured
    now(() -> later(() -> print(x))); // error: term-captured
    later(() -> now(() -> print(x))); // error: term-captured
    TermFunction outer = y -> Root.of(y).get();
    Lists.map(x, y -> Lists.map(y, z -> cons(y, z)));
    nowWith(() -> print(x), switch (n) { default -> 1; }); // error: term-captured
    Root root = Root.of(x);
    later(() -> print(root.get()));
  }

  interface Leaky extends Action {
    void other();

    default void run() {
      kept = this;
    }
  }

  static void defaultMethods(@Term long x, @NoEscape Leaky leaky, @NoEscape Action action) {
    now((Leaky) () -> print(x)); // error: term-captured
    now(leaky); // error: no-escape
    now((Leaky) action); // error: no-escape
  }

  static void anonymous(@Term long x) {
    later(
        new Action() {
          public void run() {
            print(x); // error: term-captured
          }
        });
    now(
        new Action() {
          int runs;

          public void run() {
            this.runs++;
            show();
            now(this);
            kept = this; // error: term-captured
            twice(); // error: term-captured
            Action.super.twice(); // error: term-captured
            later(() -> show()); // error: term-captured
            later(this::show); // error: term-captured
          }

          void show() {
            print(x);
          }
        });
  }

  static void local(@Term long x) {
    class Confined implements Action {
      public void run() {
        print(x);
      }
    }
    now(new Confined());
    class Kept implements Action {
      public void run() {
        print(x); // error: term-captured
      }
    }
    now(new Kept());
    kept = new Kept();
    class MadeLater implements Action {
      public void run() {
        print(x); // error: term-captured
      }
    }
    later(() -> now(new MadeLater()));
    class Referred implements Action {
      public void run() {
        print(x); // error: term-captured
      }
    }
    Supplier<Action> maker = Referred::new;
    class Derived extends Thread implements Action {
      public void run() {
        print(x); // error: term-captured
      }
    }
    now(new Derived());
  }
}
