package dev.clp.kl1.compiler.model;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.LibraryPredicate;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The predicates and modules of a program, as far as it has been read. */
public final class Definitions {
  /** The library's module of shoen, which every dialect can call. */
  public static final String SHOEN_LIBRARY = "shoen";

  private final Map<PredicateId, List<Clause>> clauses = new LinkedHashMap<>();
  private final Deque<PredicateId> uncompiled = new ArrayDeque<>();
  private final Deque<Node.Code> unresolvedConstants = new ArrayDeque<>();
  private final Set<PredicateId> inJava = new LinkedHashSet<>();
  private final Set<PredicateId> wrappedBuiltins = new HashSet<>();
  private final Set<String> modules = new HashSet<>();
  private final Set<String> namesOfFaultyClauses = new HashSet<>();
  private int predicatesMade;

  /**
   * @param foreign the predicates that the user has written in Java
   */
  public Definitions(Dialect dialect, Collection<PredicateId> foreign) {
    inJava.addAll(foreign);
    for (LibraryPredicate predicate : LibraryPredicate.values()) {
      // The rest of the library takes and gives functors, which not every dialect has.
      if (dialect.has(Dialect.Trait.WHOLE_LIBRARY)
          || predicate.id().module().equals(SHOEN_LIBRARY)) {
        inJava.add(predicate.id());
      }
    }
  }

  /** The predicates that have clauses, in the order in which they were read. */
  public Set<PredicateId> predicates() {
    return clauses.keySet();
  }

  /** The predicates that are written in Java, by the user or in the library. */
  public Set<PredicateId> inJava() {
    return inJava;
  }

  public List<Clause> clausesOf(PredicateId id) {
    return clauses.getOrDefault(id, List.of());
  }

  /** Whether the program has a predicate of its own by this name, which hides any built-in. */
  public boolean defines(PredicateId id) {
    return clauses.containsKey(id) && !wrappedBuiltins.contains(id);
  }

  public void add(PredicateId id, Clause clause) {
    if (!clauses.containsKey(id)) {
      uncompiled.add(id);
    }
    clauses.computeIfAbsent(id, unused -> new ArrayList<>()).add(clause);
  }

  /** Gives a built-in a clause that calls it, unless a predicate has its name. */
  public void addWrapper(PredicateId builtin, Clause clause) {
    if (!clauses.containsKey(builtin)) {
      wrappedBuiltins.add(builtin);
      add(builtin, clause);
    }
  }

  public @Nullable PredicateId takeUncompiled() {
    return uncompiled.poll();
  }

  public void declareModule(String name) {
    modules.add(name);
  }

  public boolean hasModule(String name) {
    return modules.contains(name);
  }

  public String newPredicateName() {
    return PredicateId.LIFTED + ++predicatesMade;
  }

  /** Notes a module or predicate that is used as data, and must turn out to exist. */
  public void noteConstant(Node.Code constant) {
    unresolvedConstants.add(constant);
  }

  public Node.@Nullable Code takeUnresolvedConstant() {
    return unresolvedConstants.poll();
  }

  /** Excuses calls of this name, so that a faulty clause is reported once and not at each call. */
  public void noteFaultyClause(String name) {
    namesOfFaultyClauses.add(name);
  }

  public boolean isExcused(PredicateId id) {
    return namesOfFaultyClauses.contains(id.name());
  }
}
