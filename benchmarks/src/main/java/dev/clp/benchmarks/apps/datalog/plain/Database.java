package dev.clp.benchmarks.apps.datalog.plain;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Relations by predicate. Each index is built when it is first asked for, and then kept up. */
class Database {
  private final Map<String, Relation> relations = new HashMap<>();
  private int size;

  int size() {
    return size;
  }

  void add(String predicate, Tuple tuple) {
    Relation relation = relation(predicate);
    if (relation.known.add(tuple)) {
      relation.pending = new Link<>(tuple, relation.pending);
      size++;
    }
  }

  @Nullable Link<Tuple> delta(String predicate) {
    return relation(predicate).delta;
  }

  /** The visible tuples that have the key's values in a bit set of columns. */
  @Nullable Link<Tuple> select(String predicate, int columns, @Nullable Tuple key) {
    Relation relation = relation(predicate);
    Map<@Nullable Tuple, Link<Tuple>> index = relation.indexes.get(columns);
    if (index == null) {
      index = new HashMap<>();
      relation.indexes.put(columns, index);
      enter(index, columns, relation.visible);
    }
    return index.get(key);
  }

  /** Makes the pending tuples visible, and tells whether there were any. */
  boolean finishRound() {
    boolean grew = false;
    for (Relation relation : relations.values()) {
      Link<Tuple> fresh = relation.pending;
      relation.pending = null;
      relation.delta = fresh;
      for (Link<Tuple> rest = fresh; rest != null; rest = rest.rest()) {
        relation.visible = new Link<>(rest.first(), relation.visible);
      }
      relation.indexes.forEach((columns, index) -> enter(index, columns, fresh));
      grew |= fresh != null;
    }
    return grew;
  }

  /** A sum over the visible tuples, which does not depend on their order. */
  long digest() {
    long sum = 0;
    for (Relation relation : relations.values()) {
      for (Link<Tuple> tuples = relation.visible; tuples != null; tuples = tuples.rest()) {
        int hash = 1;
        for (Tuple rest = tuples.first(); rest != null; rest = rest.rest()) {
          hash = hash * 211 + rest.first();
        }
        sum += hash;
      }
    }
    return sum;
  }

  private Relation relation(String predicate) {
    return relations.computeIfAbsent(predicate, unused -> new Relation());
  }

  private static void enter(
      Map<@Nullable Tuple, Link<Tuple>> index, int columns, @Nullable Link<Tuple> tuples) {
    for (Link<Tuple> rest = tuples; rest != null; rest = rest.rest()) {
      Tuple key = project(rest.first(), columns);
      index.put(key, new Link<>(rest.first(), index.get(key)));
    }
  }

  private static @Nullable Tuple project(@Nullable Tuple tuple, int columns) {
    if (tuple == null) {
      return null;
    }
    Tuple rest = project(tuple.rest(), columns >> 1);
    return (columns & 1) == 0 ? rest : new Tuple(tuple.first(), rest);
  }
}
