package dev.clp.kl1.repl;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.debugger.TermText;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Supervision;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps the variables of a query while it runs, and writes their values when it has ended well. */
public final class Answers {
  private static final int MAX_BYTES_OF_VALUE = 100_000;

  private final Query query;
  private final List<String> lines = new ArrayList<>();

  public Answers(Query query) {
    this.query = query;
  }

  /** Defines {@link Query#ANSWER} on a machine. */
  public Map<PredicateId, GoalKind> install(Machine machine, Supervision supervision) {
    Anchors anchors = machine.scheduler().anchors();
    NativeGoal keep =
        (kind, arguments) -> {
          int slot = anchors.hold(Words.black(arguments[0]));
          supervision.atEnd(() -> write(machine.store(), Words.black(anchors.get(slot))));
        };
    return Map.of(Query.ANSWER, Library.define(machine, Query.ANSWER, keep));
  }

  /** One for each variable that has a value, or is the same as an earlier one. */
  public List<String> lines() {
    return List.copyOf(lines);
  }

  private void write(Store store, long list) {
    List<Long> values = new ArrayList<>();
    Map<Integer, String> ownNames = new HashMap<>();
    long rest = store.deref(list);
    for (String name : query.variables()) {
      long value = store.deref(store.head(rest));
      values.add(value);
      if (Words.isVariable(value)) {
        ownNames.putIfAbsent(Words.address(value), name);
      }
      rest = store.deref(store.tail(rest));
    }
    Map<Integer, String> names = new HashMap<>(ownNames);
    TermText terms = new TermText(store, variable -> nameOf(variable, names, ownNames.size()));
    for (int i = 0; i < values.size(); i++) {
      String name = query.variables().get(i);
      String value = terms.of(values.get(i), MAX_BYTES_OF_VALUE);
      if (!value.equals(name)) {
        lines.add(name + " = " + value);
      }
    }
  }

  /** Variables that the query does not name are numbered from 1. */
  private static String nameOf(long variable, Map<Integer, String> names, int namedByQuery) {
    String next = "_" + (names.size() - namedByQuery + 1);
    return names.computeIfAbsent(Words.address(variable), address -> next);
  }
}
