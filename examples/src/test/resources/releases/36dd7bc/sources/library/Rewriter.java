package library;

import static dev.clp.Clp.*;

import dev.clp.*;

/** Methods that another package overrides, and that call the overrides. */
@ListFunction
public abstract class Rewriter {
  /** A function of terms whose lambdas are written in another package. */
  public interface Step {
    @Term
    long apply(@Term long term);

    default @Term long twice(@Term long term) {
      return apply(apply(term));
    }
  }

  protected abstract @Term long leaf(@Term long atom);

  protected @Term long branch(@Term long left, @Term long right) {
    return cons(left, right);
  }

  public final @Term long rewrite(@Term long tree) {
    if (isCons(tree)) {
      return branch(rewrite(car(tree)), rewrite(cdr(tree)));
    }
    return isNil(tree) ? NIL : leaf(tree);
  }

  public static @Term long repeat(int times, @Term long start, @NoEscape Step step) {
    long term = start;
    for (int round = 0; round < times; round++) {
      term = step.apply(term);
    }
    return term;
  }

  public static Step tagging(@Term long tag) {
    Root held = Root.of(tag);
    return term -> list(held.get(), term);
  }

  public static @Term long gather(@Term long... terms) {
    Check.churn();
    return list(terms);
  }

  public static @Term long partWith(@Term long symptoms) {
    return PartRecord.make(symptoms, 1, 1L << 40, 0.5, false, "fan");
  }

  public static @Term long symptomsOf(@Term long part) {
    return PartRecord.symptoms(part);
  }
}
