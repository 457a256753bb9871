package dev.clp.kl1.compiler;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles a whole program, so that every call is known to have a predicate. */
public final class Compiler {
  private Compiler() {}

  /**
   * Compiles source files together.
   *
   * @param goal the text of the initial goal, which becomes {@link Program#START}; or null
   */
  public static Program compile(List<Source> files, @Nullable Source goal)
      throws CompilationException {
    return compile(files, goal, Set.of(), Dialect.KLIC);
  }

  /** As {@link #compile(List, Source)}, for a program that may call predicates defined in Java. */
  public static Program compile(
      List<Source> files, @Nullable Source goal, Set<PredicateId> foreign, Dialect dialect)
      throws CompilationException {
    return compile(files, goal, foreign, dialect, false);
  }

  /**
   * The same, for one worker or several.
   *
   * @param placesGoals whether to compile {@code @node}, which one worker does better without
   */
  public static Program compile(
      List<Source> files,
      @Nullable Source goal,
      Set<PredicateId> foreign,
      Dialect dialect,
      boolean placesGoals)
      throws CompilationException {
    List<SourceError> errors = new ArrayList<>();
    Program program = attempt(files, goal, foreign, dialect, placesGoals, errors);
    if (errors.isEmpty()) {
      return program;
    }
    // The goal is tried again only if it is at fault, since it is often just the default.
    boolean isGoalFaulty = errors.get(0).position().source().equals(goal);
    List<SourceError> otherErrors = new ArrayList<>();
    attempt(files, isGoalFaulty ? goal : null, foreign, dialect.other(), placesGoals, otherErrors);
    throw new CompilationException(errors, explains(otherErrors, errors) ? dialect.other() : null);
  }

  /** Whether the other dialect clears most of the faulty lines, and finds fault with no other. */
  private static boolean explains(List<SourceError> otherErrors, List<SourceError> errors) {
    Set<String> lines = faultyLines(errors);
    Set<String> otherLines = faultyLines(otherErrors);
    return 2 * otherLines.size() < lines.size() && lines.containsAll(otherLines);
  }

  private static Set<String> faultyLines(List<SourceError> errors) {
    Set<String> lines = new HashSet<>();
    for (SourceError error : errors) {
      lines.add(error.position().source().name() + ":" + error.position().line());
    }
    return lines;
  }

  /** The result is of use only if no error was added. */
  private static Program attempt(
      List<Source> files,
      @Nullable Source goal,
      Set<PredicateId> foreign,
      Dialect dialect,
      boolean placesGoals,
      List<SourceError> errors) {
    List<String> warnings = new ArrayList<>();
    List<Source> sources = new ArrayList<>(files);
    Definitions definitions = new Definitions(dialect, placesGoals, foreign, errors);
    for (Source file : files) {
      new ModuleReader(definitions, errors, warnings).readFile(file);
    }
    // After a faulty file, a missing initial goal is more likely an effect than a cause.
    if (goal != null && errors.isEmpty()) {
      sources.add(goal);
      new ModuleReader(definitions, errors, warnings).readInitialGoal(goal);
    }
    List<Procedure> procedures = new ArrayList<>();
    for (PredicateId id = definitions.takeUncompiled();
        id != null;
        id = definitions.takeUncompiled()) {
      List<Clause> clauses = requireNonNull(definitions.clauses().get(id));
      if (foreign.contains(id)) {
        errors.add(new SourceError(clauses.get(0).head().position(), id + " is defined in Java"));
      }
      procedures.add(new ProcedureCompiler(id, clauses, definitions, errors).compile());
    }
    if (!errors.isEmpty()) {
      // A body is compiled once for each alternative of its guard.
      Set<String> seen = new HashSet<>();
      errors.removeIf(error -> !seen.add(error.position() + error.getMessage()));
      errors.sort(
          Comparator.comparingInt((SourceError error) -> sources.indexOf(error.position().source()))
              .thenComparingInt(error -> error.position().offset()));
    }
    definitions.warnOfUndefinedExports(warnings);
    definitions.signs().warnOfAsciiMacro(warnings);
    Optional<String> sign =
        definitions.signs().sign().map(text -> text + " in the " + dialect.other() + " dialect");
    return new Program(
        List.copyOf(procedures), List.copyOf(warnings), dialect, definitions.hidden(), sign);
  }
}
