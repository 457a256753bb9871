package dev.clp.kl1.machine.goal;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The loaded predicates by name, for calls that are decided at run time. */
public final class Predicates {
  /** A call of a built-in in a body. */
  public record Call(Procedure caller, Instruction instruction) {}

  private final Map<GoalKind, Call> calls = new HashMap<>();
  private final Map<PredicateId, GoalKind> kinds = new HashMap<>();
  private final Map<GoalKind, PredicateId> ids = new HashMap<>();
  private final Set<String> modules = new HashSet<>();

  public void add(PredicateId id, GoalKind kind) {
    kinds.put(id, kind);
    ids.put(kind, id);
    modules.add(id.module());
  }

  public @Nullable GoalKind find(PredicateId id) {
    return kinds.get(id);
  }

  /** The name of a kind of goal, if it is a predicate. */
  public @Nullable PredicateId idOf(GoalKind kind) {
    return ids.get(kind);
  }

  public void addCall(GoalKind kind, Call call) {
    calls.put(kind, call);
  }

  /** The call that a kind of goal stands for, if it is a built-in that had to wait. */
  public @Nullable Call callOf(GoalKind kind) {
    return calls.get(kind);
  }

  public boolean hasModule(String name) {
    return modules.contains(name);
  }
}
