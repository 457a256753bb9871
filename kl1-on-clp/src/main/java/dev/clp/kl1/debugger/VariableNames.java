package dev.clp.kl1.debugger;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Names variables {@code _1}, {@code _2} and so on as they are first shown. Each is anchored, so
 * its name follows it through collections. Two that are unified go by the earlier name.
 *
 * <p>A variable that is bound keeps its value alive, which may be an endless stream. So those are
 * let go once the program has run for a while without a stop.
 */
final class VariableNames {
  private static final int MIN_STEPS_BETWEEN_SWEEPS = 10_000;

  private static final class Named {
    final long number;
    final int slot;

    /** The unbound variable under whose address it is entered, or NIL if it is not. */
    long enteredAs = Words.NIL;

    Named(long number, int slot) {
      this.number = number;
      this.slot = slot;
    }

    String name() {
      return "_" + number;
    }
  }

  private final Store store;
  private final Anchors anchors;
  private final Map<String, Named> byName = new HashMap<>();

  /** Some may have been bound since the last {@link #refresh}. */
  private final List<Named> unbound = new ArrayList<>();

  private final List<Named> bound = new ArrayList<>();
  private final Map<Integer, Named> byAddress = new HashMap<>();
  private boolean mayBeBound;
  private boolean mayHaveMoved;
  private long namesGiven;
  private int stepsSinceSweep;

  VariableNames(Machine machine) {
    this.store = machine.store();
    this.anchors = machine.scheduler().anchors();
  }

  /** The path by which the unbound variable was found must be black. */
  String nameOf(long variable) {
    refresh();
    return byAddress.computeIfAbsent(Words.address(variable), address -> add(variable)).name();
  }

  /** The variable of a name, bound or not, unless it was never given or has been let go. */
  OptionalLong find(String name) {
    Named named = byName.get(name);
    return named == null ? OptionalLong.empty() : OptionalLong.of(termOf(named));
  }

  List<String> unboundNames() {
    refresh();
    return unbound.stream().map(Named::name).toList();
  }

  void noteCollection() {
    mayHaveMoved = true;
  }

  void noteBindings() {
    mayBeBound = true;
  }

  void noteStop() {
    stepsSinceSweep = 0;
  }

  void noteStep() {
    noteBindings();
    if (++stepsSinceSweep < Math.max(MIN_STEPS_BETWEEN_SWEEPS, unbound.size())) {
      return;
    }
    stepsSinceSweep = 0;
    refresh();
    for (Named named : bound) {
      byName.remove(named.name());
      anchors.release(named.slot);
    }
    bound.clear();
  }

  private Named add(long variable) {
    Named named = new Named(++namesGiven, anchors.hold(Words.black(variable)));
    named.enteredAs = Words.black(variable);
    byName.put(named.name(), named);
    unbound.add(named);
    return named;
  }

  private void refresh() {
    if (mayHaveMoved) {
      byAddress.clear();
      unbound.forEach(named -> named.enteredAs = Words.NIL);
    }
    if (mayHaveMoved || mayBeBound) {
      unbound.removeIf(named -> !follow(named));
    }
    mayHaveMoved = false;
    mayBeBound = false;
  }

  /** Enters a name under the present address of its variable, or returns false if that is bound. */
  private boolean follow(Named named) {
    if (named.enteredAs != Words.NIL) {
      if (store.deref(named.enteredAs) == named.enteredAs) {
        return true;
      }
      byAddress.remove(Words.address(named.enteredAs));
    }
    long term = termOf(named);
    if (!Words.isVariable(term)) {
      bound.add(named);
      return false;
    }
    named.enteredAs = term;
    byAddress.merge(Words.address(term), named, (a, b) -> a.number < b.number ? a : b);
    return true;
  }

  private long termOf(Named named) {
    return store.deref(Words.black(anchors.get(named.slot)));
  }
}
