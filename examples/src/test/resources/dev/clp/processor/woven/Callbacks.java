import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
public class Callbacks extends Support {
  interface Combiner {
    @Term
    long combine(@Term long left, int count, @Term long right);
  }

  static class Lazy {
    static @Term long value = fresh("(lazy)");

    static {
      for (int i = 0; i < 2; i++) {
        value = cons(i, value);
      }
    }
  }

  static class Shown {
    @Term long term = fresh("(shown)");

    @Override
    public String toString() {
      term = cons(1, term);
      return print(term);
    }
  }

  static class Heir extends library.Ancestor {
    @Term
    long throughAccessors() {
      class Inner {
        @Term
        long run() {
          long read = inherited;
          long called = Heir.super.wrap(fresh("(argument)"));
          inherited = fresh("(replaced)");
          long again = inherited;
          long all = NIL;
          for (int i = 0; i < 2; i++) {
            inherited = NIL;
            all = list(read, called, again, wrap(i));
          }
          return all;
        }
      }
      return new Inner().run();
    }
  }

  @Term long prefix = fresh("(prefix)");

  @Term
  long prefixed(@Term long term) {
    return cons(term, prefix);
  }

  static void repeat(int count, @NoEscape Runnable action) {
    for (int i = 0; i < count; i++) {
      cons(i, NIL);
      action.run();
    }
  }

  static @Term long spread(@Term long... terms) {
    long all = NIL;
    for (long term : terms) {
      all = cons(term, all);
    }
    return cons(list(terms), all);
  }

  public static void main(String[] args) {
    list(1, 2, 3);
    long held = read("(held)");
    List<Root> roots = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      roots.add(Root.of(list(i * 7 % 4)));
    }
    roots.sort((a, b) -> print(cons(a.get(), NIL)).compareTo(print(cons(b.get(), NIL))));
    Root all = Root.of(NIL);
    roots.forEach(root -> all.set(cons(root.get(), all.get())));
    expect("((3) (2) (1) (0))", all.get());

    expect("((held) 1 0 lazy)", cons(held, Lazy.value));
    expect("((held) . \"(1 shown)\")", cons(held, string("" + new Shown())));

    long cell = cons(NIL, NIL);
    repeat(2, () -> setCar(cell, cons(held, car(cell))));
    expect("(((held) (held)))", cell);
    expect(
        "(((a held) (b held)))",
        Lists.map(
            fresh("((a b))"),
            new TermFunction() {
              public @Term long apply(@Term long row) {
                return Lists.map(row, each -> cons(each, held));
              }
            }));
    expect("(a b)", Lists.map(fresh("((a) (b))"), Clp::car));
    expect("((a))", Lists.map(fresh("(a)"), Clp::list));
    expect("(2)", Lists.map(fresh("((a b))"), Lists::length));
    expect("((a prefix))", Lists.map(fresh("(a)"), new Callbacks()::prefixed));
    long offset = args.length + 1L;
    Combiner combiner =
        (left, count, right) -> {
          for (int i = 0; i < count; i++) {
            left = cons(integer(offset), left);
            right = cons(i, right);
          }
          return cons(left, right);
        };
    expect("((1 1 held) 1 0 held)", combiner.combine(held, 2, held));
    expect("(((a) (held)) (held) (a))", spread(fresh("(a)"), held));
    expect("((ancestor) ((argument)) (replaced) (1))", new Heir().throughAccessors());
  }
}
