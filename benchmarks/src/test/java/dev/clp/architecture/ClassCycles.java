package dev.clp.architecture;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the groups of top-level classes of which each leads to all the others. */
final class ClassCycles {
  private ClassCycles() {}

  /** A nested class counts as the one that it stands in. */
  static String topLevelName(JavaClass type) {
    return type.getBaseComponentType().getName().split("\\$", -1)[0];
  }

  static Set<Set<String>> in(JavaClasses classes) {
    Map<String, Set<String>> uses = new HashMap<>();
    for (JavaClass type : classes) {
      Set<String> used = uses.computeIfAbsent(topLevelName(type), unused -> new HashSet<>());
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        used.add(topLevelName(dependency.getTargetClass()));
      }
    }
    uses.values().forEach(used -> used.retainAll(uses.keySet()));
    Map<String, Set<String>> reached = new HashMap<>();
    uses.keySet().forEach(name -> reached.put(name, reachedFrom(name, uses)));
    Set<Set<String>> cycles = new HashSet<>();
    reached.forEach(
        (name, others) -> {
          Set<String> cycle = new TreeSet<>(others);
          cycle.removeIf(other -> !reached.get(other).contains(name));
          if (cycle.size() > 1) {
            cycles.add(cycle);
          }
        });
    return cycles;
  }

  private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new HashSet<>(Set.of(start));
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      uses.get(pending.pop()).stream().filter(reached::add).forEach(pending::push);
    }
    return reached;
  }
}
