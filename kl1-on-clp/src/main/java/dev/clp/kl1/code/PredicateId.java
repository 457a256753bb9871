package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Spelling;

/** The full name of a predicate. */
public record PredicateId(String module, String name, int arity) implements Operand {
  @Override
  public String toString() {
    return Spelling.atom(module) + ":" + Spelling.atom(name) + "/" + arity;
  }
}
