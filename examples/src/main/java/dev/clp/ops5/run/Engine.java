package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Declarations;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.match.Matcher;
import dev.clp.ops5.match.WorkingMemory;
import dev.clp.ops5.syntax.Fault;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the actions and commands of a production system work on. */
@ListFunction
final class Engine {
  static final int WATCH_FIRINGS = 1;
  static final int WATCH_CHANGES = 2;

  final Ports ports;
  final Externals externals = new Externals();
  final Set<String> breakpoints = new LinkedHashSet<>();
  Declarations declarations = new Declarations();
  WorkingMemory workingMemory = new WorkingMemory();
  Matcher matcher = new Matcher(workingMemory);
  int watchLevel;
  boolean isHalted;

  /** One slot, for {@code cbind}. */
  private final @Term long lastMade = Vectors.make(1, NIL);

  Engine(Ports ports) {
    this.ports = ports;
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

  void add(@Term long element) {
    workingMemory.add(element);
    Vectors.set(lastMade, 0, element);
    if (watchLevel >= WATCH_CHANGES) {
      ports.trace.printLine("=>WM: " + declarations.describe(element));
    }
  }

  /** Removes an element unless it has been removed already. */
  void remove(@Term long element) {
    if (!Elements.isRemoved(element)) {
      workingMemory.remove(element);
      if (watchLevel >= WATCH_CHANGES) {
        ports.trace.printLine("<=WM: " + declarations.describe(element));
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
}
