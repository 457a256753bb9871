package dev.clp.benchmarks.apps.boyer.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites terms from the leaves up. With {@code -Dmemo=true} it remembers its results. */
final class Rewriter {
  static final boolean MEMO = Boolean.getBoolean("memo");

  final Map<Symbol, List<Rule>> rules;
  final Map<Expression, Expression> memo = new HashMap<>();

  Rewriter(Map<Symbol, List<Rule>> rules) {
    this.rules = rules;
  }

  Expression rewriteRoot(Call term) {
    if (!MEMO) {
      return apply(term);
    }
    Expression result = memo.get(term);
    if (result == null) {
      result = apply(term);
      memo.put(term, result);
    }
    return result;
  }

  Expression apply(Call term) {
    for (Rule rule : rules.getOrDefault(term.head(), List.of())) {
      Bindings bindings = Matcher.match(rule.pattern(), term, Bindings.EMPTY);
      if (bindings != null) {
        return build(rule.replacement(), bindings);
      }
    }
    return term;
  }

  /** Fills in a pattern, and rewrites each term that this makes. */
  @SuppressWarnings("NullAway") // The match bound every variable.
  Expression build(Expression pattern, Bindings bindings) {
    if (pattern instanceof Symbol symbol && symbol.variable()) {
      return bindings.find(symbol);
    }
    if (!(pattern instanceof Call call)) {
      return pattern;
    }
    Expression[] arguments = new Expression[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = build(call.arguments().get(i), bindings);
    }
    return rewriteRoot(new Call(call.head(), List.of(arguments)));
  }
}
