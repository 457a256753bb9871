package dev.clp.diagnosis;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;

import dev.clp.ConsKind;
import dev.clp.ListFunction;
import dev.clp.Term;

/** A piece of the machine: an assembly, which has rules, or a part, which has none. */
@ListFunction
final class Unit {
  /**
   * Semi-static. A rule is {@code (cause sensor level [interlock])}: this unit is faulty if the
   * sensor reads the level or more, the interlock is closed, and the unit {@code cause} is faulty.
   */
  private @Term long rules = NIL;

  /** Dynamic. What the latest case to examine this unit concluded: {@code (verdict suspect...)}. */
  private @Term long finding = NIL;

  @Term
  long rules() {
    return rules;
  }

  void addRule(@Term long rule) {
    rules = cons(rule, rules, ConsKind.SEMI_STATIC);
  }

  @Term
  long finding() {
    return finding;
  }

  void setFinding(@Term long finding) {
    this.finding = finding;
  }
}
