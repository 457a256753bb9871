package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.compiler.klic.KlicConditions.Condition;
import dev.clp.kl1.compiler.klic.KlicConditions.Outcome;
import dev.clp.kl1.compiler.model.Clause;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts clauses in the order in which KLIC tries them, which decides between clauses that match at
 * once.
 *
 * <p>KLIC enters each clause's conditions in a tree, so that clauses which begin by examining the
 * same thing are tried together, at the place of the first of them. Among those, a clause that
 * demands a value comes before one that demands a type, and that before one that only waits. But
 * where all of them demand integers, those that take any integer come first.
 */
final class KlicClauseOrder {
  /** Either a clause, or the branches of what is left to examine, in order of first appearance. */
  private static final class Tree {
    final Map<Integer, Map<Outcome, Tree>> branchesBySubject = new LinkedHashMap<>();
    final List<Clause> clauses = new ArrayList<>();

    Tree branch(Condition condition) {
      return branchesBySubject
          .computeIfAbsent(condition.subject(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(condition.outcome(), unused -> new Tree());
    }

    List<Tree> branchesInOrder() {
      List<Tree> ordered = new ArrayList<>();
      for (Map<Outcome, Tree> branches : branchesBySubject.values()) {
        Comparator<Outcome> byStrength = Comparator.comparing(Outcome::strength);
        boolean onlyIntegers = branches.keySet().stream().allMatch(Outcome::isForIntegers);
        branches.keySet().stream()
            .sorted(onlyIntegers ? byStrength.reversed() : byStrength)
            .forEach(outcome -> ordered.add(branches.get(outcome)));
      }
      return ordered;
    }
  }

  private KlicClauseOrder() {}

  /** Orders clauses that have no separator between them. */
  static List<Clause> of(List<Clause> group) {
    Tree root = new Tree();
    KlicConditions conditions = new KlicConditions();
    for (Clause clause : group) {
      Tree tree = root;
      for (Condition condition : conditions.of(clause)) {
        tree = tree.branch(condition);
      }
      tree.branch(Condition.COMMIT).clauses.add(clause);
    }
    List<Clause> ordered = new ArrayList<>();
    Deque<Tree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Tree tree = pending.pop();
      ordered.addAll(tree.clauses);
      List<Tree> branches = tree.branchesInOrder();
      for (int i = branches.size() - 1; i >= 0; i--) {
        pending.push(branches.get(i));
      }
    }
    return ordered;
  }
}
