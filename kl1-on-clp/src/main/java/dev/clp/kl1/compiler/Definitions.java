package dev.clp.kl1.compiler;

import dev.clp.kl1.code.LibraryPredicate;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The predicates of a program, and what to say about a call of one that it lacks. */
final class Definitions {
  private final Map<PredicateId, List<Clause>> clauses = new LinkedHashMap<>();
  private final Map<String, PredicateId> firstByName = new HashMap<>();
  private final Set<PredicateId> library = new HashSet<>();
  private final Set<String> namesOfFaultyClauses = new HashSet<>();

  Definitions() {
    for (LibraryPredicate predicate : LibraryPredicate.values()) {
      library.add(predicate.id());
    }
  }

  Map<PredicateId, List<Clause>> clauses() {
    return clauses;
  }

  void add(PredicateId id, Clause clause) {
    clauses.computeIfAbsent(id, unused -> new ArrayList<>()).add(clause);
    firstByName.putIfAbsent(id.name(), id);
  }

  /** Excuses calls of this name, so that a faulty clause is reported once and not at each call. */
  void noteFaultyClause(String name) {
    namesOfFaultyClauses.add(name);
  }

  boolean defines(PredicateId id) {
    return clauses.containsKey(id);
  }

  void checkCall(PredicateId id, Position position) {
    if (defines(id) || library.contains(id) || namesOfFaultyClauses.contains(id.name())) {
      return;
    }
    PredicateId namesake = firstByName.get(id.name());
    if (namesake == null) {
      UnsupportedFeatures.rejectCall(id, position);
    }
    String hint = namesake == null ? "" : "; there is " + namesake;
    throw new SourceError(position, "undefined predicate " + id + hint);
  }
}
