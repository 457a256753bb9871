package dev.clp.benchmarks.apps.datalog.plain;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Semi-naive evaluation: each derivation starts from a tuple that the last round found. */
class Engine {
  private static final Binding MISMATCH = new Binding("mismatch", 0, null);

  private final Database database;
  private long derivations;

  Engine(Database database) {
    this.database = database;
  }

  long derivations() {
    return derivations;
  }

  void saturate(@Nullable Link<Rule> rules) {
    while (database.finishRound()) {
      for (Link<Rule> rest = rules; rest != null; rest = rest.rest()) {
        fire(rest.first());
      }
    }
  }

  private void fire(Rule rule) {
    for (Link<Atom> rest = rule.body(); rest != null; rest = rest.rest()) {
      Atom atom = rest.first();
      Link<Tuple> delta = database.delta(atom.predicate());
      matchEach(delta, atom, Link.remove(rule.body(), atom), rule.head(), null);
    }
  }

  @SuppressWarnings("ReferenceEquality") // MISMATCH is a sentinel.
  private void matchEach(
      @Nullable Link<Tuple> tuples,
      Atom atom,
      @Nullable Link<Atom> others,
      Atom head,
      @Nullable Binding bindings) {
    for (Link<Tuple> rest = tuples; rest != null; rest = rest.rest()) {
      Binding extended = match(atom.variables(), rest.first(), bindings);
      if (extended != MISMATCH) {
        join(others, head, extended);
      }
    }
  }

  private void join(@Nullable Link<Atom> atoms, Atom head, @Nullable Binding bindings) {
    if (atoms == null) {
      derivations++;
      database.add(head.predicate(), requireNonNull(boundValues(head.variables(), bindings)));
      return;
    }
    Atom atom = atoms.first();
    Link<Tuple> tuples =
        database.select(
            atom.predicate(),
            boundColumns(atom.variables(), bindings),
            boundValues(atom.variables(), bindings));
    matchEach(tuples, atom, atoms.rest(), head, bindings);
  }

  private static @Nullable Binding match(
      @Nullable Link<String> variables, @Nullable Tuple tuple, @Nullable Binding bindings) {
    for (; variables != null && tuple != null; variables = variables.rest(), tuple = tuple.rest()) {
      Binding binding = Binding.find(bindings, variables.first());
      if (binding == null) {
        bindings = new Binding(variables.first(), tuple.first(), bindings);
      } else if (binding.value() != tuple.first()) {
        return MISMATCH;
      }
    }
    return bindings;
  }

  private static int boundColumns(@Nullable Link<String> variables, @Nullable Binding bindings) {
    if (variables == null) {
      return 0;
    }
    int first = Binding.find(bindings, variables.first()) == null ? 0 : 1;
    return first + 2 * boundColumns(variables.rest(), bindings);
  }

  private static @Nullable Tuple boundValues(
      @Nullable Link<String> variables, @Nullable Binding bindings) {
    if (variables == null) {
      return null;
    }
    Binding binding = Binding.find(bindings, variables.first());
    Tuple rest = boundValues(variables.rest(), bindings);
    return binding == null ? rest : new Tuple(binding.value(), rest);
  }
}
