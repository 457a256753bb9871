package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.SourceError;
import java.util.List;

/** All that is wrong with a program's sources. */
public final class CompilationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<SourceError> errors;

  CompilationException(List<SourceError> errors) {
    super(errors.size() + (errors.size() == 1 ? " error" : " errors"));
    this.errors = List.copyOf(errors);
  }

  /** The errors, by file and then by position. */
  public List<SourceError> errors() {
    return errors;
  }
}
