package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.Op;
import dev.clp.ops5.compile.Rule;
import dev.clp.ops5.match.Agenda;
import dev.clp.ops5.syntax.Fault;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A production system and its recognise-act cycle. {@link Loader} gives it its program. */
@ListFunction
public final class Interpreter {
  public final Ports ports;
  public long firings;

  /** Set from any thread, and cleared when the piece of work that it stops has ended. */
  public volatile boolean isInterrupted;

  /** Why the last run ended; null before the first. */
  public @Nullable Stop lastStop;

  /** Whether the last source said {@code (exit)}. */
  public boolean hasExited;

  final Engine engine;
  final Actions actions;

  public Interpreter(Reader input, Writer output, Path directory) {
    ports = new Ports(input, output, directory);
    engine = new Engine(ports);
    actions = new Actions(engine, new Evaluator(engine));
  }

  public void define(String name, Function<List<Object>, List<?>> function) {
    engine.externals.define(name, function);
  }

  /** Adds an element whose fields are Java values. */
  public void make(Object[] fields) {
    long element = Elements.blank(fields.length);
    for (int index = 0; index < fields.length; index++) {
      Vectors.set(element, Elements.CLASS + index, Externals.fromJava(fields[index]));
    }
    engine.add(element);
  }

  public Stop run(long maxFirings) {
    engine.isHalted = false;
    Stop stop = null;
    for (long count = 0; stop == null; count++) {
      stop = count == maxFirings ? Stop.LIMIT : cycle();
    }
    lastStop = stop;
    return stop;
  }

  /** Ends a piece of work that the user asked for, such as a load, whether or not it failed. */
  public void finishWork() {
    isInterrupted = false;
    ports.flush();
  }

  /** Fires one rule. Returns why the run must end, or null if it can go on. */
  private @Nullable Stop cycle() {
    if (isInterrupted) {
      return Stop.INTERRUPT;
    }
    long instantiation = engine.matcher.takeNext();
    if (instantiation == NIL) {
      return Stop.NO_RULE;
    }
    Rule rule = engine.matcher.ruleOf(instantiation);
    firings++;
    if (engine.watchLevel >= Engine.WATCH_FIRINGS) {
      ports.trace.printLine(firings + ". " + Inspector.describe(rule, instantiation));
    }
    fire(rule, Agenda.elements(instantiation, rule.frameSize));
    if (engine.isHalted) {
      return Stop.HALT;
    }
    boolean breaks = !engine.breakpoints.isEmpty() && engine.breakpoints.contains(rule.name);
    return breaks ? Stop.BREAKPOINT : null;
  }

  private void fire(Rule rule, @Term long frame) {
    for (long rest = rule.actions; rest != NIL; rest = cdr(rest)) {
      try {
        actions.perform(car(rest), frame, rule.source);
      } catch (Fault fault) {
        throw new Failure(fault.describe(rule.source, Op.lineOf(car(rest)), rule.name), false);
      }
    }
  }
}
