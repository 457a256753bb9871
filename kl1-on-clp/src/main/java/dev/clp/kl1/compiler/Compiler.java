package dev.clp.kl1.compiler;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
    List<SourceError> errors = new ArrayList<>();
    List<Source> sources = new ArrayList<>(files);
    Definitions definitions = new Definitions();
    for (Source file : files) {
      new ModuleReader(definitions, errors).readFile(file);
    }
    // After a faulty file, a missing initial goal is more likely an effect than a cause.
    if (goal != null && errors.isEmpty()) {
      sources.add(goal);
      new ModuleReader(definitions, errors).readInitialGoal(goal);
    }
    List<Procedure> procedures = new ArrayList<>();
    for (Map.Entry<PredicateId, List<Clause>> entry : definitions.clauses().entrySet()) {
      procedures.add(
          new ProcedureCompiler(entry.getKey(), entry.getValue(), definitions, errors).compile());
    }
    if (!errors.isEmpty()) {
      errors.sort(
          Comparator.comparingInt((SourceError error) -> sources.indexOf(error.position().source()))
              .thenComparingInt(error -> error.position().offset()));
      throw new CompilationException(errors);
    }
    return new Program(List.copyOf(procedures));
  }
}
