package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Spelling;
import org.jspecify.annotations.Nullable;

/** The full name of a predicate. */
public record PredicateId(String module, String name, int arity) implements Operand {
  /** What begins the name of a predicate that the compiler makes from a part of a clause. */
  public static final String LIFTED = "$conditional";

  /** Whether the compiler or the library has made this predicate for its own use. */
  public boolean isInternal() {
    return name.startsWith("$");
  }

  public boolean isLifted() {
    return name.startsWith(LIFTED);
  }

  /** The module and name as a call spells them. */
  public String qualifiedName() {
    return Spelling.atom(module) + ":" + Spelling.atom(name);
  }

  // A record's own equals and hashCode are linked at run time, which would slow every start.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PredicateId id
        && arity == id.arity
        && name.equals(id.name)
        && module.equals(id.module);
  }

  @Override
  public int hashCode() {
    return (module.hashCode() * 31 + name.hashCode()) * 31 + arity;
  }

  @Override
  public String toString() {
    return qualifiedName() + "/" + arity;
  }
}
