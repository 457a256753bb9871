package dev.clp.kl1.jvm.runtime;

import dev.clp.kl1.code.Operation;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.syntax.Position;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The objects that compiled code cannot hold, and names by number instead. One worker adds at a
 * time, while any may read.
 */
public final class Sites {
  /** A built-in in a body, with the number of the kind of goal it becomes if it has to wait. */
  record Call(Operation builtin, int deferred) {}

  final List<Call> calls = new CopyOnWriteArrayList<>();
  final List<Operation> tests = new CopyOnWriteArrayList<>();
  final List<Position> unifications = new CopyOnWriteArrayList<>();
  final List<Position> collections = new CopyOnWriteArrayList<>();
  final List<Map<Long, Integer>> switches = new CopyOnWriteArrayList<>();

  public int addCall(Operation builtin, GoalKind deferred) {
    return add(calls, new Call(builtin, deferred.number()));
  }

  public int addTest(Operation builtin) {
    return add(tests, builtin);
  }

  public int addUnification(Position position) {
    return add(unifications, position);
  }

  /** Adds the clause of a {@code collect_value}. */
  public int addCollection(Position position) {
    return add(collections, position);
  }

  /** Adds a table from keys to the indices of instructions. */
  public int addSwitch(Map<Long, Integer> targets) {
    return add(switches, targets);
  }

  private static <T> int add(List<T> sites, T site) {
    sites.add(site);
    return sites.size() - 1;
  }
}
