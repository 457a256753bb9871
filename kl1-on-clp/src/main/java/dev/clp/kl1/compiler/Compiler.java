package dev.clp.kl1.compiler;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.front.Compilation;
import dev.clp.kl1.compiler.front.FrontEnd;
import dev.clp.kl1.compiler.generate.ProcedureCompiler;
import dev.clp.kl1.compiler.klic.KlicFrontEnd;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.pdss.PdssFrontEnd;
import dev.clp.kl1.compiler.read.ModuleReader;
import dev.clp.kl1.compiler.resolve.Resolver;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a whole program, so that every call is known to have a predicate. The passes are the
 * same for both dialects, and ask the dialect's {@link FrontEnd} for all that differs.
 */
public final class Compiler {
  private final List<SourceError> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<PredicateId> foreign;
  private final Definitions definitions;
  private final FrontEnd frontEnd;
  private final Compilation compilation;

  private Compiler(Set<PredicateId> foreign, Dialect dialect, boolean placesGoals) {
    this.foreign = foreign;
    this.definitions = new Definitions(dialect, foreign);
    this.frontEnd =
        switch (dialect) {
          case KLIC -> new KlicFrontEnd(definitions);
          case PDSS -> new PdssFrontEnd(definitions);
        };
    this.compilation = new Compilation(dialect, frontEnd, definitions, placesGoals, errors);
  }

  /**
   * Compiles source files together.
   *
   * @param goal the text of the initial goal, which becomes {@link Program#START}; or null
   * @param foreign the predicates that the user has written in Java
   */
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
    Compiler compiler = new Compiler(foreign, dialect, placesGoals);
    Program program = compiler.runPasses(files, goal);
    if (compiler.errors.isEmpty()) {
      return program;
    }
    List<SourceError> errors = compiler.distinctErrorsInOrder(files, goal);
    // The goal is tried again only if it is at fault, since it is often just the default.
    boolean isGoalFaulty = errors.get(0).position().source().equals(goal);
    Compiler other = new Compiler(foreign, dialect.other(), placesGoals);
    other.runPasses(files, isGoalFaulty ? goal : null);
    throw new CompilationException(errors, explains(other.errors, errors) ? dialect.other() : null);
  }

  /** The result is of use only if no error was found. */
  private Program runPasses(List<Source> files, @Nullable Source goal) {
    readAndExpand(files, goal);
    List<Procedure> procedures = resolveAndGenerate();
    frontEnd.addLastWarnings(warnings);
    return new Program(
        procedures,
        List.copyOf(warnings),
        compilation.dialect(),
        hiddenPredicates(),
        signOfOtherDialect());
  }

  private void readAndExpand(List<Source> files, @Nullable Source goal) {
    for (Source file : files) {
      new ModuleReader(compilation, warnings).readFile(file);
    }
    // After a faulty file, a missing initial goal is more likely an effect than a cause.
    if (goal != null && errors.isEmpty()) {
      new ModuleReader(compilation, warnings).readInitialGoal(goal);
    }
  }

  /** These two go in turns, because resolving a name may add predicates to compile. */
  private List<Procedure> resolveAndGenerate() {
    Resolver resolver = new Resolver(compilation);
    List<Procedure> procedures = new ArrayList<>();
    resolver.resolveConstants();
    for (PredicateId id = definitions.takeUncompiled();
        id != null;
        id = definitions.takeUncompiled()) {
      if (foreign.contains(id)) {
        Position first = definitions.clausesOf(id).get(0).head().position();
        errors.add(new SourceError(first, id + " is defined in Java"));
      }
      procedures.add(new ProcedureCompiler(id, compilation, resolver).compile());
      resolver.resolveConstants();
    }
    return List.copyOf(procedures);
  }

  private Set<PredicateId> hiddenPredicates() {
    return definitions.predicates().stream()
        .filter(frontEnd::isHidden)
        .collect(toUnmodifiableSet());
  }

  private Optional<String> signOfOtherDialect() {
    return frontEnd
        .signOfOtherDialect()
        .map(text -> text + " in the " + compilation.dialect().other() + " dialect");
  }

  /** An error may be found twice, since a body is compiled for each alternative of its guard. */
  private List<SourceError> distinctErrorsInOrder(List<Source> files, @Nullable Source goal) {
    List<Source> sources = new ArrayList<>(files);
    if (goal != null) {
      sources.add(goal);
    }
    Set<String> seen = new HashSet<>();
    return errors.stream()
        .filter(error -> seen.add(error.position() + error.getMessage()))
        .sorted(
            Comparator.comparingInt(
                    (SourceError error) -> sources.indexOf(error.position().source()))
                .thenComparingInt(error -> error.position().offset()))
        .toList();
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
}
