package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.real;
import static dev.clp.Clp.string;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts Java values to terms, depth first with explicit stacks. */
@ListFunction
final class JavaImport {
  /** A container whose parts are being converted. */
  private record Open(Object container, Iterator<?> parts) {}

  private JavaImport() {}

  static @Term long convert(@Nullable Object value) {
    if (value == null || !isContainer(value)) {
      return atom(value);
    }
    Set<Object> ancestors = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Open> open = new ArrayDeque<>();
    open.push(enter(value, ancestors));
    // The terms made so far for the innermost container, last first, and those for the others.
    long parts = NIL;
    long outerParts = NIL;
    while (true) {
      Open innermost = open.element();
      if (innermost.parts().hasNext()) {
        Object part = innermost.parts().next();
        if (part != null && isContainer(part)) {
          open.push(enter(part, ancestors));
          outerParts = cons(parts, outerParts);
          parts = NIL;
        } else {
          parts = cons(atom(part), parts);
        }
      } else {
        ancestors.remove(open.pop().container());
        long term = assemble(innermost.container(), InPlace.reverse(parts));
        if (open.isEmpty()) {
          return term;
        }
        parts = cons(term, car(outerParts));
        outerParts = cdr(outerParts);
      }
    }
  }

  private static boolean isContainer(Object value) {
    return value instanceof Collection || value instanceof Map || value instanceof Object[];
  }

  private static Open enter(Object container, Set<Object> ancestors) {
    if (!ancestors.add(container)) {
      throw new IllegalArgumentException(
          "JavaValues.fromJava cannot convert a "
              + container.getClass().getTypeName()
              + " that contains itself.");
    }
    if (container instanceof Map<?, ?> map) {
      List<@Nullable Object> parts = new ArrayList<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(entry.getKey());
        parts.add(entry.getValue());
      }
      return new Open(container, parts.iterator());
    }
    Collection<?> parts =
        container instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) container;
    return new Open(container, parts.iterator());
  }

  private static @Term long assemble(Object container, @Term long parts) {
    if (!(container instanceof Map)) {
      return container instanceof Collection ? parts : Vectors.fromList(parts);
    }
    long table = HashTables.make(Equivalence.EQUAL);
    for (long rest = parts; isCons(rest); rest = cdr(cdr(rest))) {
      HashTables.put(table, car(rest), car(cdr(rest)));
    }
    return table;
  }

  private static @Term long atom(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      return Terms.truth(Objects.equals(value, true));
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return integer(((Number) value).longValue());
    }
    if (value instanceof BigInteger big) {
      return integer(big.longValueExact());
    }
    if (value instanceof Double || value instanceof Float) {
      return real(((Number) value).doubleValue());
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return string(value.toString());
    }
    return value instanceof Root root ? root.get() : JavaValues.wrap(value);
  }
}
