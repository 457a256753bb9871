package dev.clp.benchmarks.apps.chart.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.list;
import static dev.clp.Clp.setCdr;

import dev.clp.Alists;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.Vectors;

/** Earley's algorithm, for one sentence. */
@ListFunction
class Parser {
  private final Grammar grammar;
  private final @Term long words;
  private final @Term long chart;
  private int itemCount;

  Parser(Grammar grammar, @Term long sentence) {
    this.grammar = grammar;
    words = Vectors.fromList(sentence);
    chart = Vectors.make(Vectors.length(words) + 1, NIL);
    for (int end = 0; end < Vectors.length(chart); end++) {
      Vectors.set(chart, end, ColumnRecord.make(Vectors.make(end + 1, NIL), NIL, NIL));
    }
  }

  int itemCount() {
    return itemCount;
  }

  /** Returns the finished items of the start symbol that span the sentence. */
  @Term
  long parse(@Term long start) {
    int length = Vectors.length(words);
    predict(start, 0);
    for (int end = 0; end <= length; end++) {
      close(end);
      if (end < length) {
        advanceAll(waitingFor(Vectors.get(words, end), end), NIL, end + 1);
      }
    }
    return Lists.filter(
        Vectors.get(ColumnRecord.byOrigin(Vectors.get(chart, length)), 0),
        item -> isNil(ItemRecord.expected(item)) && category(item) == start);
  }

  private void close(int end) {
    long column = Vectors.get(chart, end);
    while (isCons(ColumnRecord.agenda(column))) {
      long item = car(ColumnRecord.agenda(column));
      ColumnRecord.setAgenda(column, cdr(ColumnRecord.agenda(column)));
      if (isNil(ItemRecord.expected(item))) {
        advanceAll(waitingFor(category(item), ItemRecord.origin(item)), item, end);
      } else {
        await(item, column, end);
      }
    }
  }

  private void await(@Term long item, @Term long column, int end) {
    long next = car(ItemRecord.expected(item));
    long entry = Alists.assoc(ColumnRecord.waiting(column), next);
    if (isCons(entry)) {
      setCdr(entry, cons(item, cdr(entry)));
    } else {
      ColumnRecord.setWaiting(column, Alists.acons(ColumnRecord.waiting(column), next, list(item)));
      predict(next, end);
    }
  }

  private void predict(@Term long category, int end) {
    Lists.forEach(
        grammar.rulesFor(category),
        rule -> intern(rule, RuleRecord.right(rule), RuleRecord.firstState(rule), end, end));
  }

  private void advanceAll(@Term long items, @Term long child, int end) {
    for (long rest = items; isCons(rest); rest = cdr(rest)) {
      long item = car(rest);
      long moved =
          intern(
              ItemRecord.rule(item),
              cdr(ItemRecord.expected(item)),
              ItemRecord.state(item) + 1,
              ItemRecord.origin(item),
              end);
      ItemRecord.setLinks(moved, cons(LinkRecord.make(item, child), ItemRecord.links(moved)));
    }
  }

  private @Term long intern(@Term long rule, @Term long expected, int state, int origin, int end) {
    long column = Vectors.get(chart, end);
    long byOrigin = ColumnRecord.byOrigin(column);
    long known = Vectors.get(byOrigin, origin);
    long item = Lists.findIf(known, other -> ItemRecord.state(other) == state);
    if (isNil(item)) {
      item = ItemRecord.make(rule, expected, state, origin, NIL, -1);
      Vectors.set(byOrigin, origin, cons(item, known));
      ColumnRecord.setAgenda(column, cons(item, ColumnRecord.agenda(column)));
      itemCount++;
    }
    return item;
  }

  private @Term long waitingFor(@Term long symbol, int position) {
    return Lists.rest(Alists.assoc(ColumnRecord.waiting(Vectors.get(chart, position)), symbol));
  }

  private static @Term long category(@Term long item) {
    return RuleRecord.left(ItemRecord.rule(item));
  }
}
