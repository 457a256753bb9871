package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.syntax.SourceError;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is wrong with a program's sources. */
public final class CompilationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<SourceError> errors;
  private final @Nullable Dialect betterDialect;

  CompilationException(List<SourceError> errors, @Nullable Dialect betterDialect) {
    super(summary(errors.size(), betterDialect));
    this.betterDialect = betterDialect;
    this.errors = List.copyOf(errors);
  }

  /** The errors, by file and then by position. */
  public List<SourceError> errors() {
    return errors;
  }

  /** The other dialect, if it removes most errors and brings no new ones. */
  public Optional<Dialect> betterDialect() {
    return Optional.ofNullable(betterDialect);
  }

  private static String summary(int errors, @Nullable Dialect better) {
    String count = errors + (errors == 1 ? " error" : " errors");
    if (better == null) {
      return count;
    }
    String option = "--dialect " + better.name().toLowerCase(Locale.ROOT);
    return "kl1: note: this looks like the " + better + " dialect; try " + option + "\n" + count;
  }
}
