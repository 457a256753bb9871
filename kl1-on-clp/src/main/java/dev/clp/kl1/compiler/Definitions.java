package dev.clp.kl1.compiler;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.LibraryPredicate;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The predicates of a program, and what to say about a call of one that it lacks. */
final class Definitions {
  /** Finding near names takes time in proportion to the program, so only so many calls get them. */
  private static final int MAX_SUGGESTED_CALLS = 100;

  private static final String MADE_NAME = "$conditional";

  private final Map<PredicateId, List<Clause>> clauses = new LinkedHashMap<>();
  private final Deque<PredicateId> uncompiled = new ArrayDeque<>();
  private final Deque<Node.Code> uncheckedConstants = new ArrayDeque<>();
  private final Set<PredicateId> inJava = new LinkedHashSet<>();
  private final Set<PredicateId> wrappedBuiltins = new HashSet<>();
  private final Set<String> modules = new HashSet<>();
  private final Set<String> namesOfFaultyClauses = new HashSet<>();
  private final Map<PredicateId, Position> exports = new LinkedHashMap<>();
  private final Map<String, Map<String, Node>> macroLibraries = new HashMap<>();
  private final Dialect dialect;
  private final boolean placesGoals;
  private final DialectSigns signs;
  private final List<SourceError> errors;
  private int predicatesMade;
  private int undefinedCalls;

  Definitions(
      Dialect dialect,
      boolean placesGoals,
      Collection<PredicateId> foreign,
      List<SourceError> errors) {
    this.placesGoals = placesGoals;
    this.dialect = dialect;
    this.signs = new DialectSigns(dialect);
    this.errors = errors;
    inJava.addAll(foreign);
    for (LibraryPredicate predicate : LibraryPredicate.values()) {
      // The rest of the library takes and gives functors, which a PDSS program cannot have.
      if (dialect == Dialect.KLIC || predicate.id().module().equals(PdssLowering.SHOEN_LIBRARY)) {
        inJava.add(predicate.id());
      }
    }
  }

  /** Whether {@code @node} is to have an effect. */
  boolean placesGoals() {
    return placesGoals;
  }

  Dialect dialect() {
    return dialect;
  }

  DialectSigns signs() {
    return signs;
  }

  Vocabulary vocabulary() {
    return Vocabulary.of(dialect);
  }

  /** PDSS's libraries of macros by name, each with the values of its macros. */
  Map<String, Map<String, Node>> macroLibraries() {
    return macroLibraries;
  }

  void export(PredicateId id, Position declaration) {
    exports.putIfAbsent(id, declaration);
  }

  /** The predicates that only their own module may call. */
  Set<PredicateId> hidden() {
    return clauses.keySet().stream().filter(this::isHidden).collect(toUnmodifiableSet());
  }

  void warnOfUndefinedExports(List<String> warnings) {
    exports.forEach(
        (id, place) -> {
          if (!defines(id) && !inJava.contains(id)) {
            warnings.add(place + ": warning: " + id + " is public, but has no clauses");
          }
        });
  }

  void checkAccess(PredicateId caller, PredicateId callee, Position position) {
    boolean isOutside = caller.equals(Program.START) || !caller.module().equals(callee.module());
    if (isOutside && isHidden(callee)) {
      String declaration = ":- public " + Spelling.atom(callee.name()) + "/" + callee.arity();
      throw new SourceError(
          position, callee + " is not public; its module needs `" + declaration + ".`");
    }
  }

  private boolean isHidden(PredicateId id) {
    return dialect == Dialect.PDSS
        && defines(id)
        && !exports.containsKey(id)
        && !id.name().startsWith(MADE_NAME);
  }

  Map<PredicateId, List<Clause>> clauses() {
    return clauses;
  }

  void declareModule(String name) {
    modules.add(name);
  }

  void add(PredicateId id, Clause clause) {
    if (!clauses.containsKey(id)) {
      uncompiled.add(id);
    }
    clauses.computeIfAbsent(id, unused -> new ArrayList<>()).add(clause);
  }

  String newPredicateName() {
    return MADE_NAME + ++predicatesMade;
  }

  void noteConstant(Node.Code constant) {
    uncheckedConstants.add(constant);
  }

  /** Excuses calls of this name, so that a faulty clause is reported once and not at each call. */
  void noteFaultyClause(String name) {
    namesOfFaultyClauses.add(name);
  }

  /** Whether the program has a predicate of its own by this name, which hides any built-in. */
  boolean defines(PredicateId id) {
    return clauses.containsKey(id) && !wrappedBuiltins.contains(id);
  }

  /** The next predicate to compile. Compiling one may load library modules, and so add more. */
  @Nullable PredicateId takeUncompiled() {
    while (!uncheckedConstants.isEmpty()) {
      try {
        checkConstant(uncheckedConstants.remove());
      } catch (SourceError error) {
        errors.add(error);
      }
    }
    return uncompiled.poll();
  }

  void checkCall(PredicateId id, Position position) {
    if (inJava.contains(id)) {
      return;
    }
    loadIfLibrary(id.module());
    if (defines(id) || namesOfFaultyClauses.contains(id.name())) {
      return;
    }
    String hint = "";
    if (undefinedCalls++ < MAX_SUGGESTED_CALLS) {
      Set<PredicateId> known = new LinkedHashSet<>(clauses.keySet());
      known.addAll(inJava);
      hint =
          id.name().equals("is") && id.arity() == 2
              ? "; did you mean :=?"
              : NearNames.hint(id, known, vocabulary().body());
    }
    throw new SourceError(position, "undefined predicate " + id + hint);
  }

  private void checkConstant(Node.Code constant) {
    String module = constant.module();
    String name = constant.name();
    loadIfLibrary(module);
    if (name != null) {
      PredicateId id = new PredicateId(module, name, constant.arity());
      if (!inJava.contains(id) && BuiltinWrappers.namesBuiltin(id, modules.contains(module))) {
        wrapBuiltin(id);
      } else {
        checkCall(id, constant.position());
      }
    } else if (dialect == Dialect.PDSS) {
      BuiltinWrappers.inPdssModule(vocabulary()).forEach(this::wrapBuiltin);
    } else if (!modules.contains(module)
        && inJava.stream().noneMatch(id -> id.module().equals(module))) {
      throw new SourceError(constant.position(), "undefined module " + Spelling.atom(module));
    }
  }

  private void wrapBuiltin(PredicateId id) {
    if (!clauses.containsKey(id)) {
      wrappedBuiltins.add(id);
      add(id, BuiltinWrappers.clauseFor(id));
    }
  }

  /** A module of the user's hides the library module of the same name. */
  private void loadIfLibrary(String module) {
    boolean mayBeLibrary = dialect == Dialect.KLIC && !modules.contains(module);
    Source source = mayBeLibrary ? LibrarySources.find(module) : null;
    if (source != null) {
      new ModuleReader(this, errors, new ArrayList<>()).readFile(source);
    }
  }
}
