package dev.clp.kl1.code;

import java.util.List;

/** Procedures, in source order, that call only each other and the library. */
public record Program(List<Procedure> procedures) {
  /** The procedure that calls the initial goal. It is no user predicate and does not commit. */
  public static final PredicateId START = new PredicateId("kl1", "$start", 0);
}
