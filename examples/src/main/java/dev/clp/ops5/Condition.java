package dev.clp.ops5;

import java.util.List;

/**
 * One condition element of a rule.
 *
 * @param slot its place among the rule's positive conditions, or {@link #NEGATED}
 * @param tests what an element must pass by itself
 * @param uses how it binds or tests the variables that other conditions can see
 */
record Condition(int slot, List<FieldTest> tests, List<Use> uses) {
  static final int NEGATED = -1;

  /** An occurrence of a variable. Of those that demand equality, any may be the one that binds. */
  record Use(int field, Predicate predicate, int variable) {}

  boolean isNegated() {
    return slot == NEGATED;
  }
}
