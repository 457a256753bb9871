package dev.clp.kl1;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.compiler.Compiler;
import dev.clp.kl1.io.SourceFile;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A compiled KL1 program. It is immutable, and any number of threads may run goals of it at once.
 *
 * <pre>{@code
 * Kl1Program program = Kl1Program.builder().file(Path.of("sort.kl1")).build();
 * Kl1Term sorted =
 *     program.goal("sort:sort(In, Out)").bind("In", Kl1Term.parse("[3,1,2]")).run().get("Out");
 * }</pre>
 */
public final class Kl1Program {
  /** A predicate in Java, whose first arguments are its inputs. */
  record Foreign(int inputs, JavaPredicate code) {}

  /** What the compiled initial goal calls, so that each run can have a goal of its own. */
  static final PredicateId ENTRY = new PredicateId("$java", "$enter", 0);

  final Program code;
  final Map<PredicateId, Foreign> foreign;

  private Kl1Program(Program code, Map<PredicateId, Foreign> foreign) {
    this.code = code;
    this.foreign = Map.copyOf(foreign);
  }

  /** Starts on a program without sources. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Prepares one call of a predicate, such as {@code "lists:append(X, [c], Y)"}. Without a module
   * it is in {@code main}. Give data with {@link Kl1Goal#bind}, rather than as part of this text.
   *
   * @throws Kl1Exception if the text is no call, or calls a PDSS predicate that is not public
   */
  public Kl1Goal goal(String text) {
    Kl1Goal goal = new Kl1Goal(this, Kl1Term.parse(text).node);
    if (!code.isPublic(goal.predicate)) {
      throw new Kl1Exception(goal.predicate + " is not public", null);
    }
    return goal;
  }

  /** The compiler's warnings, each with its place. */
  public List<String> warnings() {
    return code.warnings();
  }

  /** Gathers the parts of a program. */
  public static final class Builder {
    private final List<Source> sources = new ArrayList<>();
    private final Map<PredicateId, Foreign> foreign = new HashMap<>();

    private Kl1Dialect dialect = Kl1Dialect.KLIC;

    private Builder() {}

    /** Sets the dialect of all the sources, which is otherwise KLIC's. */
    public Builder dialect(Kl1Dialect newDialect) {
      dialect = requireNonNull(newDialect);
      return this;
    }

    /**
     * Adds a source file, in any encoding that the {@code kl1} command takes.
     *
     * @throws Kl1Exception if it cannot be read
     */
    public Builder file(Path file) {
      try {
        sources.add(SourceFile.read(file));
      } catch (IOException e) {
        throw new Kl1Exception(String.valueOf(e.getMessage()), e);
      }
      return this;
    }

    /** Adds source text, under a name for messages. */
    public Builder text(String name, String text) {
      sources.add(new Source(name, text.replace("\r\n", "\n")));
      return this;
    }

    /**
     * Defines {@code module:name} in Java, with its inputs first and then its outputs. A call waits
     * until the inputs hold no unbound variable.
     *
     * @throws IllegalArgumentException if a count is negative or the predicate is already in Java
     */
    public Builder predicate(
        String module, String name, int inputs, int outputs, JavaPredicate code) {
      if (inputs < 0 || outputs < 0) {
        throw new IllegalArgumentException("A number of arguments cannot be negative");
      }
      PredicateId id = new PredicateId(module, name, inputs + outputs);
      if (foreign.putIfAbsent(id, new Foreign(inputs, code)) != null) {
        throw new IllegalArgumentException(id + " is already defined");
      }
      return this;
    }

    /**
     * Compiles the sources together.
     *
     * @throws Kl1Exception with all the errors in them
     */
    public Kl1Program build() {
      Set<PredicateId> inJava = new HashSet<>(foreign.keySet());
      inJava.add(ENTRY);
      Source start = new Source("Java", ENTRY.qualifiedName());
      try {
        return new Kl1Program(
            Compiler.compile(sources, start, inJava, dialect.internal()), foreign);
      } catch (CompilationException e) {
        List<String> reports =
            new ArrayList<>(e.errors().stream().map(SourceError::report).toList());
        e.betterDialect()
            .ifPresent(other -> reports.add("note: this looks like Kl1Dialect." + other));
        throw new Kl1Exception(String.join("\n", reports), null);
      }
    }
  }
}
