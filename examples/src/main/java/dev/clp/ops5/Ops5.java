package dev.clp.ops5;

import dev.clp.ListFunction;
import dev.clp.Vectors;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;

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
@ListFunction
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

  final Engine engine;

  /** Whether a source has said {@code (exit)}. */
  boolean hasExited;

  /** Makes a system that accepts from and writes to the given streams, which it never closes. */
  public Ops5(Reader input, Writer output) {
    this(input, output, Path.of(""));
  }

  /** As {@link #Ops5(Reader, Writer)}, with the directory in which {@code openfile} looks. */
  public Ops5(Reader input, Writer output, Path directory) {
    engine = new Engine(new Ports(input, output, directory), new Externals(this));
  }

  /** Gives the function for a name, in any case, that later sources may declare external. */
  public void define(String name, ExternalFunction function) {
    engine.externals.define(name, function);
  }

  /**
   * Checks the files together, and then carries out their forms in order, {@code run} included.
   *
   * @throws Ops5Exception with all the faults of the files, or with the one that ended a run
   */
  public void load(Path... files) {
    Loader loader = new Loader(engine);
    for (Path file : files) {
      loader.addFile(file);
    }
    execute(loader);
  }

  /** As {@link #load}, for text that errors will call by the given name. */
  public void evaluate(String sourceName, String text) {
    Loader loader = new Loader(engine);
    loader.addText(sourceName, text);
    execute(loader);
  }

  /** Adds an element with these fields, the class first. See {@link ExternalFunction} for types. */
  public void make(Object... fields) {
    long element = Elements.blank(fields.length);
    for (int index = 0; index < fields.length; index++) {
      Vectors.set(element, Elements.CLASS + index, Externals.fromJava(fields[index]));
    }
    engine.add(element);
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
      return engine.run(maxFirings);
    } catch (Fault fault) {
      throw Ops5Exception.inRun(fault.reason());
    } finally {
      finishWork();
    }
  }

  /** Returns how many rules have fired in all. */
  public long firings() {
    return engine.firings;
  }

  /** Ends the current or next run or load after the present firing. Any thread may call it. */
  public void interrupt() {
    engine.interrupted = true;
  }

  /** Closes the files that the program left open. */
  @Override
  public void close() {
    try {
      engine.ports.closeAll();
    } catch (Fault fault) {
      throw Ops5Exception.inRun(fault.reason());
    }
  }

  void execute(Loader loader) {
    try {
      hasExited = !loader.execute();
    } finally {
      finishWork();
    }
  }

  private void finishWork() {
    engine.interrupted = false;
    try {
      engine.ports.flush();
    } catch (Fault fault) {
      throw Ops5Exception.inRun(fault.reason());
    }
  }
}
