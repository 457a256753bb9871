package dev.clp.benchmarks.apps.boyer.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Reads terms and rules in Lisp's syntax. */
final class Parser {
  final Deque<String> tokens;

  Parser(String text) {
    tokens =
        new ArrayDeque<>(
            List.of(text.replace("(", " ( ").replace(")", " ) ").trim().split("\\s+")));
  }

  Expression term() {
    String token = tokens.pop();
    if (!token.equals("(")) {
      return token.matches("-?\\d+") ? new Numeral(Long.parseLong(token)) : Symbol.of(token);
    }
    Symbol head = Symbol.of(tokens.pop());
    List<Expression> arguments = new ArrayList<>();
    while (!tokens.element().equals(")")) {
      arguments.add(term());
    }
    tokens.pop();
    return new Call(head, List.copyOf(arguments));
  }

  @SuppressWarnings("IdentityHashMapUsage") // Symbols are interned, so identity is equality.
  Map<Symbol, List<Rule>> rules() {
    Map<Symbol, List<Rule>> byHead = new IdentityHashMap<>();
    while (!tokens.isEmpty()) {
      tokens.pop();
      Rule rule = new Rule((Call) term(), term());
      tokens.pop();
      byHead.computeIfAbsent(rule.pattern().head(), head -> new ArrayList<>()).add(rule);
    }
    return byHead;
  }
}
