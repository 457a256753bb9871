import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
public class Construction extends Support {
  static final @Term long CONSTANT = fresh("(constant)");
  static @Term long first = fresh("(static)");

  static {
    for (int i = 0; i < 3; i++) {
      first = cons(i, first);
    }
  }

  interface Defaults {
    @Term long SHARED = fresh("(shared)");

    @Term
    long own();

    default @Term long both() {
      return pair(own(), helper());
    }

    private @Term long helper() {
      return cons(1, SHARED);
    }

    static @Term long pair(@Term long left, @Term long right) {
      return list(left, right);
    }
  }

  static class Base implements Defaults {
    final @Term long base;
    @Term long initialised = fresh("(field)");

    {
      for (int i = 0; i < 2; i++) {
        initialised = cons(i, initialised);
      }
    }

    Base(@Term long base, Object other) {
      if (isNil(base)) {
        throw new IllegalArgumentException(print(list(1, 2)));
      }
      this.base = cons(symbol("base"), base);
    }

    public @Term long own() {
      return base;
    }
  }

  static class Derived extends Base {
    final @Term long derived;

    Derived(int count) {
      this(fresh("(this)"), count);
    }

    Derived(@Term long term, int count) {
      super(count < 0 ? NIL : cons(count, term), new Base(count > 1 ? fresh("(a)") : term, null));
      for (int i = 0; i < count; i++) {
        term = cons(i, term);
      }
      derived = term;
    }

    @Override
    public @Term long own() {
      return list(super.own(), derived);
    }
  }

  enum Colour {
    RED(fresh("(red)")),
    GREEN(fresh("(green)")) {
      @Override
      @Term
      long describe() {
        return cons(symbol("very"), super.describe());
      }
    };

    private final @Term long name;

    Colour(@Term long name) {
      for (int i = 0; i < 2; i++) {
        name = cons(i, name);
      }
      this.name = name;
    }

    @Term
    long describe() {
      return name;
    }
  }

  record Named(String name, Root value) {
    Named {
      value = Root.of(cons(symbol(name), value.get()));
    }
  }

  class Inner {
    @Term long term;

    Inner(@Term long term, long plain) {
      for (int i = 0; i < 2; i++) {
        term = cons(integer(plain), term);
      }
      this.term = term;
    }
  }

  static void localClass(long captured) {
    class Local {
      @Term long term;

      Local(int count) {
        this(count, fresh("(local)"));
      }

      Local(int count, @Term long start) {
        for (int i = 0; i < count; i++) {
          start = cons(integer(captured % 10), start);
        }
        term = start;
      }
    }
    // Were the parameter not taken for a term, the callee would collect its caller's scope.
    long kept = fresh("(kept)");
    expect("(-8 -8 kept)", new Local(2, kept).term);
    expect("(-8 local)", new Local(1).term);
    expect("(kept)", kept);
  }

  public static void main(String[] args) {
    Derived derived = new Derived(2);
    try {
      new Derived(-1);
      throw new AssertionError("no exception");
    } catch (IllegalArgumentException e) {
      expectText("(1 2)", e.getMessage());
    }
    Base anonymous = new Base(fresh("(anonymous)"), null) {};
    Construction outer = new Construction();
    Inner inner = outer.new Inner(fresh("(inner)"), 7);
    Inner extended = outer.new Inner(fresh("(extended)"), 8) {};
    Named named = new Named("n", Root.of(fresh("(value)")));
    for (int round = 0; round < 2; round++) {
      expect("(((base 2 this) (1 0 this)) (1 shared))", derived.both());
      expect("(1 0 field)", derived.initialised);
      expect("(base anonymous)", anonymous.own());
      expect("(7 7 inner)", inner.term);
      expect("(8 8 extended)", extended.term);
      expect("(n value)", named.value().get());
      expect("(1 0 red)", Colour.RED.describe());
      expect("(very 1 0 green)", Colour.GREEN.describe());
      expect("((constant) 2 1 0 static)", cons(CONSTANT, first));
      localClass(Long.MIN_VALUE);
    }
  }
}
