package dev.clp.kl1.repl;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.LibraryPredicate;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.compiler.Compiler;
import dev.clp.kl1.io.SourceFile;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that are loaded at the prompt, as they were when they last compiled together. */
public final class Workspace {
  private final Dialect dialect;
  private Map<Path, Source> sources = new LinkedHashMap<>();
  private List<PredicateId> predicates = List.of();

  public Workspace(Dialect dialect) {
    this.dialect = dialect;
  }

  /**
   * Adds files, or reads them again, and returns the warnings. After a fault nothing has changed.
   *
   * @throws IOException with a complete message
   */
  public List<String> load(List<Path> files) throws IOException, CompilationException {
    Map<Path, Source> next = new LinkedHashMap<>(sources);
    for (Path file : files) {
      next.put(file.toAbsolutePath().normalize(), SourceFile.read(file));
    }
    List<Source> all = List.copyOf(next.values());
    Program program = Compiler.compile(all, null, Set.of(), dialect);
    sources = next;
    predicates =
        program.procedures().stream()
            .filter(procedure -> all.contains(procedure.position().source()))
            .map(Procedure::id)
            .filter(id -> program.isPublic(id) && !id.isInternal())
            .toList();
    return program.warnings();
  }

  public List<Source> sources() {
    return List.copyOf(sources.values());
  }

  /** The loaded files, as they were named. */
  public List<Path> files() {
    return sources.values().stream().map(source -> Path.of(source.name())).toList();
  }

  /** Those of the files that a query can call. */
  public List<PredicateId> predicates() {
    return predicates;
  }

  /** The ways in which a query can begin a call. */
  public List<String> callableNames() {
    List<PredicateId> callable = new ArrayList<>(predicates);
    if (dialect.has(Dialect.Trait.WHOLE_LIBRARY)) {
      for (LibraryPredicate predicate : LibraryPredicate.values()) {
        callable.add(predicate.id());
      }
    }
    List<String> names = new ArrayList<>();
    for (PredicateId id : callable) {
      names.add(id.qualifiedName());
      if (id.module().equals("main")) {
        names.add(Spelling.atom(id.name()));
      }
    }
    return names;
  }

  public Program compile(Query query) throws CompilationException {
    return Compiler.compile(sources(), query.source(), Set.of(Query.ANSWER), dialect);
  }
}
