package dev.clp;

import static dev.clp.Clp.T;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Converts terms to Java values. Each container is made first and filled later. */
@ListFunction
final class JavaExport {
  private static final String OPERATION = "JavaValues.toJava";

  private JavaExport() {}

  static Object convert(@Term long term) {
    Trees.requireFinite(OPERATION, term);
    Object[] result = new Object[1];
    // Two stacks in step: lists of terms, and the places for their values.
    long sources = list(list(term));
    Deque<List<Object>> targets = new ArrayDeque<>();
    targets.push(Arrays.asList(result));
    while (isCons(sources)) {
      List<Object> target = targets.pop();
      long rest = car(sources);
      sources = cdr(sources);
      for (int index = 0; isCons(rest); index++) {
        long element = car(rest);
        if (Terms.isList(element)) {
          List<Object> values =
              new ArrayList<>(Arrays.asList(new Object[Traversals.length(OPERATION, element)]));
          target.set(index, values);
          targets.push(values);
          sources = cons(element, sources);
        } else if (Vectors.isVector(element)) {
          Object[] values = new Object[Vectors.length(element)];
          target.set(index, values);
          targets.push(Arrays.asList(values));
          sources = cons(Vectors.toList(element), sources);
        } else {
          target.set(index, atom(element));
        }
        rest = cdr(rest);
      }
    }
    return result[0];
  }

  private static Object atom(@Term long atom) {
    return switch (Terms.typeOf(atom)) {
      case INTEGER -> Long.valueOf(longValue(atom));
      case REAL -> Double.valueOf(doubleValue(atom));
      case SYMBOL, STRING -> atom == T ? true : text(atom);
      case OBJECT -> JavaValues.unwrap(atom, Object.class);
      default -> Root.of(atom);
    };
  }
}
