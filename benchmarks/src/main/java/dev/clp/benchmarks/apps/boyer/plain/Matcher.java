package dev.clp.benchmarks.apps.boyer.plain;

import org.jspecify.annotations.Nullable;

/** Matches patterns against terms. */
final class Matcher {
  /** The extended bindings, or null. */
  @SuppressWarnings("ReferenceEquality") // Symbols are interned.
  static @Nullable Bindings match(Expression pattern, Expression term, Bindings bindings) {
    if (pattern instanceof Symbol symbol && symbol.variable()) {
      Expression bound = bindings.find(symbol);
      return bound == null
          ? new Bindings(symbol, term, bindings)
          : bound.equals(term) ? bindings : null;
    }
    if (pattern instanceof Call wanted) {
      if (!(term instanceof Call call)
          || wanted.head() != call.head()
          || wanted.arguments().size() != call.arguments().size()) {
        return null;
      }
      for (int i = 0; bindings != null && i < wanted.arguments().size(); i++) {
        bindings = match(wanted.arguments().get(i), call.arguments().get(i), bindings);
      }
      return bindings;
    }
    return pattern.equals(term) ? bindings : null;
  }

  static long size(Expression term) {
    long size = 1;
    if (term instanceof Call call) {
      for (Expression argument : call.arguments()) {
        size += size(argument);
      }
    }
    return size;
  }
}
