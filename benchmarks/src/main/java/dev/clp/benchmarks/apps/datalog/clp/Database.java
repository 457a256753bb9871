package dev.clp.benchmarks.apps.datalog.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.times;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** Relations by predicate. Each index is built when it is first asked for, and then kept up. */
@ListFunction
class Database {
  private final @Term long relations = HashTables.make();
  private int size;

  int size() {
    return size;
  }

  void add(@Term long predicate, @Term long tuple) {
    long relation = relation(predicate);
    if (!HashTables.containsKey(RelationRecord.known(relation), tuple)) {
      HashTables.put(RelationRecord.known(relation), tuple, T);
      RelationRecord.setPending(relation, cons(tuple, RelationRecord.pending(relation)));
      size++;
    }
  }

  @Term
  long delta(@Term long predicate) {
    return RelationRecord.delta(relation(predicate));
  }

  /** The visible tuples that have the key's values in a bit set of columns. */
  @Term
  long select(@Term long predicate, int columns, @Term long key) {
    long relation = relation(predicate);
    long index = HashTables.get(RelationRecord.indexes(relation), columns);
    if (isNil(index)) {
      index = HashTables.make(Equivalence.EQUAL);
      HashTables.put(RelationRecord.indexes(relation), columns, index);
      enter(index, columns, RelationRecord.visible(relation));
    }
    return HashTables.get(index, key);
  }

  /** Makes the pending tuples visible, and tells whether there were any. */
  boolean finishRound() {
    boolean grew = false;
    for (long rest = HashTables.values(relations); isCons(rest); rest = cdr(rest)) {
      long relation = car(rest);
      long fresh = RelationRecord.pending(relation);
      RelationRecord.setPending(relation, NIL);
      RelationRecord.setDelta(relation, fresh);
      RelationRecord.setVisible(
          relation, Lists.reverseOnto(fresh, RelationRecord.visible(relation)));
      HashTables.forEach(
          RelationRecord.indexes(relation),
          (columns, index) -> enter(index, intValue(columns), fresh));
      grew |= isCons(fresh);
    }
    return grew;
  }

  /** A sum over the visible tuples, which does not depend on their order. */
  long digest() {
    long sum = 0;
    for (long rest = HashTables.values(relations); isCons(rest); rest = cdr(rest)) {
      for (long tuples = RelationRecord.visible(car(rest)); isCons(tuples); tuples = cdr(tuples)) {
        sum += intValue(Lists.fold(car(tuples), 1, (hash, value) -> plus(times(hash, 211), value)));
      }
    }
    return sum;
  }

  private @Term long relation(@Term long predicate) {
    if (!HashTables.containsKey(relations, predicate)) {
      long known = HashTables.make(Equivalence.EQUAL);
      HashTables.put(
          relations, predicate, RelationRecord.make(known, HashTables.make(), NIL, NIL, NIL));
    }
    return HashTables.get(relations, predicate);
  }

  private static void enter(@Term long index, int columns, @Term long tuples) {
    for (long rest = tuples; isCons(rest); rest = cdr(rest)) {
      long key = project(car(rest), columns);
      HashTables.put(index, key, cons(car(rest), HashTables.get(index, key)));
    }
  }

  private static @Term long project(@Term long tuple, int columns) {
    if (isNil(tuple)) {
      return NIL;
    }
    long rest = project(cdr(tuple), columns >> 1);
    return (columns & 1) == 0 ? rest : cons(car(tuple), rest);
  }
}
