package dev.clp.kl1.debugger;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Anchors;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Store;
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

  private record Named(String name, int slot) {}

  private final Store store;
  private final Anchors anchors;
  private final Map<String, Named> byName = new HashMap<>();

  /** Oldest first. Some may have been bound since {@link #byAddress} was made. */
  private List<Named> unbound = new ArrayList<>();

  private final List<Named> bound = new ArrayList<>();
  private final Map<Integer, String> byAddress = new HashMap<>();
  private boolean areAddressesStale;
  private long namesGiven;
  private int stepsSinceSweep;

  VariableNames(Machine machine) {
    this.store = machine.store();
    this.anchors = machine.scheduler().anchors();
  }

  /** The path by which the unbound variable was found must be black. */
  String nameOf(long variable) {
    refresh();
    return byAddress.computeIfAbsent(Words.address(variable), address -> add(variable));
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

  /** To be called whenever variables may have moved or been bound. */
  void invalidate() {
    areAddressesStale = true;
  }

  void noteStop() {
    stepsSinceSweep = 0;
  }

  void noteStep() {
    invalidate();
    if (++stepsSinceSweep < Math.max(MIN_STEPS_BETWEEN_SWEEPS, unbound.size())) {
      return;
    }
    stepsSinceSweep = 0;
    refresh();
    for (Named named : bound) {
      byName.remove(named.name());
      anchors.release(named.slot());
    }
    bound.clear();
  }

  private String add(long variable) {
    Named named = new Named("_" + ++namesGiven, anchors.hold(Words.black(variable)));
    byName.put(named.name(), named);
    unbound.add(named);
    return named.name();
  }

  private void refresh() {
    if (!areAddressesStale) {
      return;
    }
    areAddressesStale = false;
    byAddress.clear();
    List<Named> stillUnbound = new ArrayList<>();
    for (Named named : unbound) {
      long term = termOf(named);
      if (Words.isVariable(term)
          && byAddress.putIfAbsent(Words.address(term), named.name()) == null) {
        stillUnbound.add(named);
      } else {
        bound.add(named);
      }
    }
    unbound = stillUnbound;
  }

  private long termOf(Named named) {
    return store.deref(Words.black(anchors.get(named.slot())));
  }
}
