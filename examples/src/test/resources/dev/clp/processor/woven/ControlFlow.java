import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
public class ControlFlow extends Support {
  static final Object LOCK = new Object();
  static @Term long log = NIL;

  record Box(Root first, double weight, Root second) {
    Box(@Term long first, double weight, @Term long second) {
      this(Root.of(first), weight, Root.of(second));
    }
  }

  static @Term long waitingOperands(int count) {
    return list(
        read("(garbage)") == NIL ? NIL : read("(first)"),
        cons(
            read("(waiting)"),
            switch (count) {
              case 0 -> NIL;
              default -> {
                long all = NIL;
                for (int i = 0; i < count; i++) {
                  all = cons(i, fresh("(x)") == NIL ? NIL : all);
                }
                yield all;
              }
            }));
  }

  static Box halfBuiltObject(String name) {
    list(1, 2, 3);
    return new Box(
        read("(left)"),
        0.5,
        switch (name) {
          case "none" -> NIL;
          default -> {
            long all = NIL;
            do {
              all = cons(symbol(name), all);
            } while (Lists.length(all) < 2);
            yield all;
          }
        });
  }

  /** javac itself crashes if a long is waiting under such a try, so here it is an object. */
  static @Term long catchesUnderOperands(Root root) {
    long kept = fresh("(kept)");
    root.set(
        switch (1) {
          default -> {
            try {
              yield fail(read("(lost)"));
            } catch (IllegalStateException e) {
              yield cons(kept, read(e.getMessage()));
            }
          }
        });
    return root.get();
  }

  static @Term long fail(@Term long term) {
    log = cons(term, log);
    throw new IllegalStateException(print(cons(symbol("failed"), term)));
  }

  static @Term long loopsInFinally() {
    list(1, 2, 3);
    try {
      return read("(result)");
    } finally {
      for (int i = 0; i < 3; i++) {
        log = cons(i, log);
      }
    }
  }

  @SuppressWarnings("finally")
  static @Term long finallyWins() {
    long kept = fresh("(kept)");
    try {
      return fail(kept);
    } finally {
      return cons(1, kept);
    }
  }

  static synchronized @Term long locked(@Term long term) {
    synchronized (LOCK) {
      for (int i = 0; i < 4; i++) {
        term = cons(i, term);
        if (i == 2) {
          return term;
        }
      }
    }
    return NIL;
  }

  static @Term long withResource() throws Exception {
    long kept = fresh("(kept)");
    try (AutoCloseable resource = () -> log = fresh("(closed)")) {
      outer:
      for (int i = 0; ; i++) {
        for (int j = 0; ; j++) {
          kept = cons(j, kept);
          if (j == i) {
            continue outer;
          }
          if (i == 2) {
            break outer;
          }
        }
      }
      return kept;
    }
  }

  /** The number has the bits of a pointer, and would be changed if it were taken for one. */
  static @Term long reusedSlots(long number) {
    long result = NIL;
    for (int round = 0; round < 2; round++) {
      {
        long term = fresh("(term)");
        for (int i = 0; i < 2; i++) {
          result = cons(car(term), result);
        }
      }
      {
        long plain = number;
        for (int i = 0; i < 2; i++) {
          result = cons(plain == number ? T : NIL, result);
        }
      }
      {
        String text = "text";
        int count = 1;
        while (count-- > 0) {
          result = cons(symbol(text), result);
        }
      }
    }
    return result;
  }

  static @Term long deadThenLive(boolean flag) {
    long dead = fresh("(dead)");
    long unset;
    for (int i = 0; i < 2; i++) {
      cons(i, NIL);
    }
    dead = flag ? 0 : fresh("(live)");
    for (int i = 0; i < 2; i++) {
      unset = cons(i, dead);
      dead = unset;
    }
    return dead;
  }

  static @Term long boxesDoubles(int count) {
    long sum = real(1);
    for (int i = 0; i < count; i++) {
      sum = times(sum, real(1e100));
    }
    return sum;
  }

  public static void main(String[] args) throws Exception {
    expect("((first) ((waiting) 2 1 0))", waitingOperands(3));
    Box box = halfBuiltObject("n");
    expect("((left) n n)", cons(box.first().get(), box.second().get()));
    expect("((kept) failed lost)", catchesUnderOperands(Root.of(NIL)));
    expect("(result)", loopsInFinally());
    expect("(1 kept)", finallyWins());
    expect("((kept) 2 1 0 (lost))", log);
    expect("(2 1 0 in)", locked(fresh("(in)")));
    expectText("false", Thread.holdsLock(LOCK));
    expect("(0 1 0 0 kept)", withResource());
    expect("(closed)", log);
    expect("(text t t term term text t t term term)", reusedSlots(0x8200_0001_0000_0004L));
    expect("(1 0 live)", deadThenLive(false));
    expect("(1 0 . 0)", deadThenLive(true));
    expectText("" + 1e100 * 1e100 * 1e100, doubleValue(boxesDoubles(3)));
  }
}
