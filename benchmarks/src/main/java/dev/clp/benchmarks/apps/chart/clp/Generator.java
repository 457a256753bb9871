package dev.clp.benchmarks.apps.chart.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isNil;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** Makes random sentences of the grammar. */
@ListFunction
class Generator {
  private static final int MAX_DEPTH = 6;

  private final Grammar grammar;
  private long seed = 1;

  Generator(Grammar grammar) {
    this.grammar = grammar;
  }

  @Term
  long sentence(@Term long start) {
    while (true) {
      long words = expand(start, 0, NIL);
      int length = Lists.length(words);
      if (length >= 15 && length <= 60) {
        return Lists.reverse(words);
      }
    }
  }

  private @Term long expand(@Term long category, int depth, @Term long words) {
    long rules = grammar.rulesFor(category);
    if (isNil(rules)) {
      return cons(category, words);
    }
    long rule = Lists.nth(rules, depth >= MAX_DEPTH ? 0 : random(Lists.length(rules)));
    return Lists.fold(RuleRecord.right(rule), words, (done, part) -> expand(part, depth + 1, done));
  }

  private int random(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int) (seed % limit);
  }
}
