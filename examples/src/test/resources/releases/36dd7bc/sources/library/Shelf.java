package library;

import static dev.clp.Clp.*;

import dev.clp.*;

/** Fields that another package reads, stores in and inherits. */
@ListFunction
public class Shelf {
  public static final @Term long CONSTANT = Check.fresh("(never moves)");
  public static @Term long shared = NIL;

  public @Term long items = NIL;
  public final @Term long label;
  protected @Term long inherited = Check.fresh("(from the superclass)");

  public Shelf(@Term long label) {
    Check.churn();
    this.label = label;
  }

  /** Shows that both sides see one field. */
  public final @Term long contents() {
    return list(shared, items, inherited);
  }
}
