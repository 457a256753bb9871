package dev.clp.kl1;

import java.util.List;

/** A KL1 predicate that is written in Java. See {@link Kl1Program.Builder#predicate}. */
@FunctionalInterface
public interface JavaPredicate {
  /**
   * Computes the outputs of one call. No other goal runs meanwhile.
   *
   * @param inputs the first arguments of the goal, once they hold no unbound variable
   * @return the terms to unify with the remaining arguments
   * @throws Exception to end the run; it becomes the cause of a {@link Kl1Exception}
   */
  List<Kl1Term> call(List<Kl1Term> inputs) throws Exception;
}
