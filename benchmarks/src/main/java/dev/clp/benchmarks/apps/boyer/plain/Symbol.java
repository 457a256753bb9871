package dev.clp.benchmarks.apps.boyer.plain;

import java.util.HashMap;
import java.util.Map;

/** An interned name. That of a variable starts with a question mark. */
record Symbol(String name, boolean variable) implements Expression {
  static final Map<String, Symbol> ALL = new HashMap<>();

  static Symbol of(String name) {
    return ALL.computeIfAbsent(name, key -> new Symbol(key, key.startsWith("?")));
  }
}
