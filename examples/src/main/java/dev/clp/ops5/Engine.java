package dev.clp.ops5;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a production system, and its recognise-act cycle. */
@ListFunction
final class Engine {
  static final int WATCH_FIRINGS = 1;
  static final int WATCH_CHANGES = 2;

  final Ports ports;
  final Externals externals;
  final Actions actions = new Actions(this);
  final Set<String> breakpoints = new LinkedHashSet<>();
  Declarations declarations = new Declarations();
  WorkingMemory workingMemory = new WorkingMemory();
  Matcher matcher = new Matcher(workingMemory);
  int watchLevel;
  long firings;

  /** Set from any thread. Whoever starts the next piece of work clears it. */
  volatile boolean interrupted;

  /** Why the last run ended; null before the first. */
  Ops5.@Nullable Stop lastStop;

  private boolean halted;

  /** One slot, for {@code cbind}. */
  private final @Term long lastMade = Vectors.make(1, NIL);

  Engine(Ports ports, Externals externals) {
    this.ports = ports;
    this.externals = externals;
  }

  /** Forgets all rules, elements and settings. */
  void reset() {
    ports.closeAll();
    declarations = new Declarations();
    workingMemory = new WorkingMemory();
    matcher = new Matcher(workingMemory);
    breakpoints.clear();
    watchLevel = 0;
    Vectors.set(lastMade, 0, NIL);
  }

  Ops5.Stop run(long maxFirings) {
    halted = false;
    Ops5.Stop stop = null;
    for (long count = 0; stop == null; count++) {
      stop = count == maxFirings ? Ops5.Stop.LIMIT : cycle();
    }
    lastStop = stop;
    return stop;
  }

  void halt() {
    halted = true;
  }

  void add(@Term long element) {
    workingMemory.add(element);
    Vectors.set(lastMade, 0, element);
    if (watchLevel >= WATCH_CHANGES) {
      ports.trace().printLine("=>WM: " + Inspector.describe(element, declarations));
    }
  }

  /** Removes an element unless it has been removed already. */
  void remove(@Term long element) {
    if (!Elements.isRemoved(element)) {
      workingMemory.remove(element);
      if (watchLevel >= WATCH_CHANGES) {
        ports.trace().printLine("<=WM: " + Inspector.describe(element, declarations));
      }
    }
  }

  @Term
  long lastMade() {
    if (Vectors.get(lastMade, 0) == NIL) {
      throw new Fault("cbind has no element to name");
    }
    return Vectors.get(lastMade, 0);
  }

  /** Fires one rule. Returns why the run must end, or null if it can go on. */
  private Ops5.@Nullable Stop cycle() {
    if (interrupted) {
      return Ops5.Stop.INTERRUPT;
    }
    long instantiation = matcher.takeNext();
    if (instantiation == NIL) {
      return Ops5.Stop.NO_RULE;
    }
    Rule rule = matcher.productionOf(instantiation).rule;
    firings++;
    if (watchLevel >= WATCH_FIRINGS) {
      ports.trace().printLine(firings + ". " + Inspector.describe(rule, instantiation));
    }
    fire(rule, Agenda.elements(instantiation, rule.frameSize));
    if (halted) {
      return Ops5.Stop.HALT;
    }
    return !breakpoints.isEmpty() && breakpoints.contains(rule.name) ? Ops5.Stop.BREAKPOINT : null;
  }

  private void fire(Rule rule, @Term long frame) {
    for (long rest = rule.actions; rest != NIL; rest = cdr(rest)) {
      try {
        actions.perform(car(rest), frame, rule.source);
      } catch (Fault fault) {
        throw Ops5Exception.inRun(
            fault.describe(rule.source, Actions.lineOf(car(rest)), rule.name));
      }
    }
  }
}
