package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;
import library.Shelf;

/** Term fields of this package and of the library, holding cells of every kind. */
@ListFunction
public class Fields {
  interface Constants {
    @Term long IN_AN_INTERFACE = fresh("(in an interface)");
  }

  static final @Term long CONSTANT = fresh("(own constant)");
  private static @Term long ownStatic = fresh("(own static)");

  /** Its constructor makes cells before it calls the superclass's. */
  static final class Drawer extends Shelf {
    private @Term long own = fresh("(own)");

    Drawer(@Term long label) {
      super(cons(symbol("drawer"), label));
    }

    void keep(@Term long term) {
      shared = term;
      items = term;
      inherited = term;
      own = term;
      ownStatic = term;
    }
  }

  static void fill(Drawer drawer, ConsKind kind) {
    drawer.keep(copy(fresh("(kept)"), kind));
  }

  /** A local class has no generated root table. */
  static void inALocalClass() {
    class Local {
      static @Term long latest = NIL;
      @Term long term = fresh("(local)");
    }
    Local local = new Local();
    Local.latest = fresh("(latest)");
    churn();
    Heap.current().collect();
    expect("((local) (latest))", list(local.term, Local.latest));
  }

  static void store(Shelf shelf) {
    shelf.items = fresh("(items)");
    Shelf.shared = fresh("(shared)");
  }

  public static void main(String[] args) {
    Shelf shelf = new Shelf(fresh("(label)"));
    store(shelf);
    churn();
    expect("((shared) (items) (from the superclass))", shelf.contents());
    expect("((label) (own static))", list(shelf.label, ownStatic));

    Drawer drawer = new Drawer(fresh("(1)"));
    expect("((drawer 1) (own))", list(drawer.label, drawer.own));
    for (ConsKind kind : ConsKind.values()) {
      fill(drawer, kind);
      Heap.current().collect();
      churn();
      expectValue(kind, kindOf(drawer.own));
      expectTrue(drawer.own == ownStatic && drawer.own == Shelf.shared);
      expect("((kept) (kept) (kept))", drawer.contents());
    }

    long constants = list(CONSTANT, Shelf.CONSTANT, Constants.IN_AN_INTERFACE);
    expect("((own constant) (never moves) (in an interface))", constants);
    expectTrue(Lists.every(constants, constant -> kindOf(constant) == ConsKind.STATIC));
    inALocalClass();
  }
}
