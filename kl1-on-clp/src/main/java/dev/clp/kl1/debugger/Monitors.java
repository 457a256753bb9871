package dev.clp.kl1.debugger;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.Store;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Watches variables for their values, and streams for each message (Hirano et al., section 3.4).
 * PDSS makes a monitor a goal. Here they are looked at after each step, so a monitor never counts
 * as waiting, and never asks a generator for a value.
 */
final class Monitors {
  private final Store store;
  private final Anchors anchors;
  private final TermText terms;

  /** By name, the anchor of what has not yet been reported. */
  private final Map<String, Integer> slots = new LinkedHashMap<>();

  Monitors(Machine machine, TermText terms) {
    this.store = machine.store();
    this.anchors = machine.scheduler().anchors();
    this.terms = terms;
  }

  List<String> names() {
    return List.copyOf(slots.keySet());
  }

  /** The name must be new, and the term black. */
  void add(String name, long term) {
    slots.put(name, anchors.hold(term));
  }

  /** Returns whether there was a monitor of that name. */
  boolean remove(String name) {
    Integer slot = slots.remove(name);
    if (slot != null) {
      anchors.release(slot);
    }
    return slot != null;
  }

  /** Reports all that is new. The receiver may add and remove monitors. */
  void poll(Consumer<String> receiver) {
    if (!slots.isEmpty()) {
      names().forEach(name -> poll(name, receiver));
    }
  }

  private void poll(String name, Consumer<String> receiver) {
    long landmark = Words.NIL;
    for (long seen = 1; slots.containsKey(name); seen++) {
      int slot = slots.getOrDefault(name, -1);
      long rest = store.deref(Words.black(anchors.get(slot)));
      if (Words.isVariable(rest)) {
        return;
      } else if (!Words.isCons(rest) || rest == landmark) {
        remove(name);
        receiver.accept(name + " = " + terms.of(rest, GoalText.SHORT_BYTES));
        return;
      }
      long message = store.deref(store.head(rest));
      if (Words.isVariable(message)) {
        return;
      }
      // Brent's method finds a stream that is its own tail.
      landmark = Long.bitCount(seen) == 1 ? rest : landmark;
      anchors.set(slot, store.tail(rest));
      receiver.accept(name + " <= " + terms.of(message, GoalText.SHORT_BYTES));
    }
  }
}
