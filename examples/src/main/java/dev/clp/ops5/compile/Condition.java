package dev.clp.ops5.compile;

import java.util.List;

/**
 * One condition element of a rule.
 *
 * @param slot its place among the rule's positive conditions, or {@link #NEGATED}
 * @param tests what an element must pass by itself
 * @param uses how it binds or tests the variables that other conditions can see
 */
public record Condition(int slot, List<FieldTest> tests, List<Use> uses) {
  public static final int NEGATED = -1;

  /** A join recurses over a rule's conditions, so their number is bounded. */
  public static final int MAX_PER_RULE = 250;

  /** An occurrence of a variable. Of those that demand equality, any may be the one that binds. */
  public record Use(int field, Predicate predicate, int variable) {}

  public boolean isNegated() {
    return slot == NEGATED;
  }
}
