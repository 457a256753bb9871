package dev.clp.ops5;

import dev.clp.ListFunction;
import dev.clp.ops5.run.Failure;
import dev.clp.ops5.run.Interpreter;
import dev.clp.ops5.run.Loader;
import dev.clp.ops5.syntax.Fault;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * An OPS5 production system. It lives on the heap that is current when it is made, and must be used
 * on that heap; its cells are reclaimed once it is unreachable.
 *
 * <pre>{@code
 * try (Ops5 engine = new Ops5(Reader.nullReader(), output)) {
 *   engine.load(Path.of("monkey.ops"));
 *   engine.run();
 * }
 * }</pre>
 */
@ListFunction // Woven callers name the variants of these methods that the mark gives rise to.
public final class Ops5 implements AutoCloseable {
  /** Why a run ended. */
  public enum Stop {
    /** The conflict set is empty. */
    NO_RULE,
    /** A rule performed {@code halt}. */
    HALT,
    /** As many rules have fired as were asked for. */
    LIMIT,
    /** A rule named by {@code pbreak} has fired. */
    BREAKPOINT,
    /** {@link #interrupt} was called. */
    INTERRUPT
  }

  final Interpreter interpreter;

  /** Makes a system that accepts from and writes to the given streams, which it never closes. */
  public Ops5(Reader input, Writer output) {
    this(input, output, Path.of(""));
  }

  /** As {@link #Ops5(Reader, Writer)}, with the directory in which {@code openfile} looks. */
  public Ops5(Reader input, Writer output, Path directory) {
    interpreter = new Interpreter(input, output, directory);
  }

  /** Gives the function for a name, in any case, that later sources may declare external. */
  public void define(String name, ExternalFunction function) {
    // A class, since the first lambda of a process would slow the launcher's start.
    interpreter.define(
        name,
        new Function<>() {
          @Override
          public List<?> apply(List<Object> arguments) {
            return function.apply(Ops5.this, arguments);
          }
        });
  }

  /**
   * Checks the files together, and then carries out their forms in order, {@code run} included.
   *
   * @throws Ops5Exception with all the faults of the files, or with the one that ended a run
   */
  public void load(Path... files) {
    Loader loader = new Loader(interpreter);
    for (Path file : files) {
      loader.addFile(file);
    }
    execute(loader);
  }

  /** As {@link #load}, for text that errors will call by the given name. */
  public void evaluate(String sourceName, String text) {
    execute(new Loader(interpreter).addText(sourceName, text));
  }

  /** Adds an element with these fields, the class first. See {@link ExternalFunction} for types. */
  public void make(Object... fields) {
    interpreter.make(fields);
  }

  /** Fires rules until none can or something stops them. */
  public Stop run() {
    return run(Long.MAX_VALUE);
  }

  /**
   * Fires at most so many rules.
   *
   * @throws Ops5Exception if an action fails
   */
  public Stop run(long maxFirings) {
    if (maxFirings < 0) {
      throw new IllegalArgumentException("A run cannot have " + maxFirings + " firings.");
    }
    try {
      try {
        return Stop.valueOf(interpreter.run(maxFirings).name());
      } finally {
        interpreter.finishWork();
      }
    } catch (Fault | Failure e) {
      throw new Ops5Exception(e);
    }
  }

  /** Returns how many rules have fired in all. */
  public long firings() {
    return interpreter.firings;
  }

  /** Ends the current or next run or load after the present firing. Any thread may call it. */
  public void interrupt() {
    interpreter.isInterrupted = true;
  }

  /** Closes the files that the program left open. */
  @Override
  public void close() {
    try {
      interpreter.ports.closeAll();
    } catch (Fault fault) {
      throw new Ops5Exception(fault);
    }
  }

  private static void execute(Loader loader) {
    try {
      loader.execute();
    } catch (Fault | Failure e) {
      throw new Ops5Exception(e);
    }
  }
}
