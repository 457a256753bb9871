package dev.clp.kl1.code;

/** The predicates that every program may call and that the machine implements. */
public enum LibraryPredicate {
  KLICIO("klicio", "klicio", 1),
  OUTSTREAM("io", "outstream", 1);

  private final String module;
  private final String name;
  private final int arity;

  LibraryPredicate(String module, String name, int arity) {
    this.module = module;
    this.name = name;
    this.arity = arity;
  }

  public PredicateId id() {
    return new PredicateId(module, name, arity);
  }
}
