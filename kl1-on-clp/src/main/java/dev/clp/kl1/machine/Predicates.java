package dev.clp.kl1.machine;

import dev.clp.kl1.code.PredicateId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The loaded predicates by name, for calls that are decided at run time. */
public final class Predicates {
  private final Map<PredicateId, GoalKind> kinds = new HashMap<>();
  private final Set<String> modules = new HashSet<>();

  Predicates() {}

  public void add(PredicateId id, GoalKind kind) {
    kinds.put(id, kind);
    modules.add(id.module());
  }

  public @Nullable GoalKind find(PredicateId id) {
    return kinds.get(id);
  }

  public boolean hasModule(String name) {
    return modules.contains(name);
  }
}
