package dev.clp.benchmarks.apps.bdd.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isNil;

import dev.clp.ConsKind;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;

/** Diagrams that share their nodes. A node is a semi-static vector #(id variable low high). */
@ListFunction
final class Bdd {
  static final int AND = 0;
  static final int OR = 1;

  private static final int ID = 0;
  private static final int VARIABLE = 1;
  private static final int LOW = 2;
  private static final int HIGH = 3;

  /** The variable of a leaf, which comes after all others. */
  private static final int LEAF = 9999;

  final @Term long unique = HashTables.make(Equivalence.EQUAL);
  final @Term long cache = HashTables.make(Equivalence.EQUAL);
  final @Term long zero = Vectors.of(ConsKind.SEMI_STATIC, 0, LEAF, NIL, NIL);
  final @Term long one = Vectors.of(ConsKind.SEMI_STATIC, 1, LEAF, NIL, NIL);
  int count = 2;

  static int id(@Term long node) {
    return intValue(Vectors.get(node, ID));
  }

  @Term
  long node(int variable, @Term long low, @Term long high) {
    if (low == high) {
      return low;
    }
    long key = cons(variable, cons(id(low), id(high)));
    long node = HashTables.get(unique, key);
    if (isNil(node)) {
      node = Vectors.of(ConsKind.SEMI_STATIC, count++, variable, low, high);
      HashTables.put(unique, key, node);
    }
    return node;
  }

  @Term
  long apply(int operator, @Term long a, @Term long b) {
    long neutral = operator == AND ? one : zero;
    long absorbing = operator == AND ? zero : one;
    if (a == absorbing || b == absorbing) {
      return absorbing;
    }
    if (a == neutral) {
      return b;
    }
    if (b == neutral || a == b) {
      return a;
    }
    long key = cons(operator, cons(id(a), id(b)));
    long result = HashTables.get(cache, key);
    if (!isNil(result)) {
      return result;
    }
    int topOfA = intValue(Vectors.get(a, VARIABLE));
    int topOfB = intValue(Vectors.get(b, VARIABLE));
    int top = Math.min(topOfA, topOfB);
    result =
        node(
            top,
            apply(
                operator,
                topOfA == top ? Vectors.get(a, LOW) : a,
                topOfB == top ? Vectors.get(b, LOW) : b),
            apply(
                operator,
                topOfA == top ? Vectors.get(a, HIGH) : a,
                topOfB == top ? Vectors.get(b, HIGH) : b));
    HashTables.put(cache, key, result);
    return result;
  }
}
