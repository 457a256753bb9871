package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.ListShapes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Exchange with Java: references to objects, and conversion of collections and plain values. */
@SuppressWarnings("DoNotCallSuggester")
public final class JavaValues {
  private JavaValues() {}

  /**
   * Returns an atom that refers to the object and keeps it alive. Each call makes a new atom; those
   * for one object are {@code eql} and {@code equal}, but not {@code ==}.
   *
   * <p>The reference is strong. An object that reaches its own atom through a {@code @Term} field
   * or a {@link Root} lives until that field is cleared or the heap is closed.
   */
  public static @Term long wrap(Object object) {
    throw notWoven("JavaValues.wrap");
  }

  /** Returns whether the term is a reference to a Java object. */
  public static boolean isObject(@Term long term) {
    throw notWoven("JavaValues.isObject");
  }

  /**
   * Returns the object that a term refers to.
   *
   * @throws TermTypeException if the term is not a reference to an instance of the class
   */
  public static <V> V unwrap(@Term long reference, Class<V> type) {
    throw notWoven("JavaValues.unwrap");
  }

  /** Returns a new Java list of the function's results for the elements of a list. */
  @ListFunction
  public static <V extends @Nullable Object> List<V> toList(
      @Term long list, @NoEscape FromTermFunction<V> function) {
    int length = Traversals.length("JavaValues.toList", list);
    List<V> values = new ArrayList<>(length);
    for (long rest = list; values.size() < length && isCons(rest); rest = cdr(rest)) {
      values.add(function.apply(car(rest)));
    }
    return values;
  }

  /** Returns a new list of the function's results for the elements of a Java collection. */
  @ListFunction
  public static <V extends @Nullable Object> @Term long fromList(
      Iterable<V> values, @NoEscape ToTermFunction<V> function) {
    long reversed = NIL;
    for (V value : values) {
      reversed = cons(function.apply(value), reversed);
    }
    return InPlace.reverse(reversed);
  }

  /**
   * Returns a new Java map, in order, for a hash table or an association list. Of pairs whose keys
   * convert to the same object, the first counts.
   */
  @ListFunction
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toMap(
      @Term long table, @NoEscape FromTermFunction<K> keys, @NoEscape FromTermFunction<V> values) {
    long rest = HashTables.isHashTable(table) ? HashTables.entries(table) : table;
    Map<K, V> map = new LinkedHashMap<>();
    for (int left = Traversals.length("JavaValues.toMap", rest); left > 0 && isCons(rest); left--) {
      long pair = car(rest);
      if (ListShapes.isPair("JavaValues.toMap", pair, Memory.current())) {
        K key = keys.apply(car(pair));
        if (!map.containsKey(key)) {
          map.put(key, values.apply(cdr(pair)));
        }
      }
      rest = cdr(rest);
    }
    return map;
  }

  /** Returns a new EQUAL hash table for a Java map. {@link HashTables#entries} makes it a list. */
  @ListFunction
  public static <K extends @Nullable Object, V extends @Nullable Object> @Term long fromMap(
      Map<K, V> map, @NoEscape ToTermFunction<K> keys, @NoEscape ToTermFunction<V> values) {
    long table = HashTables.make(Equivalence.EQUAL);
    for (Map.Entry<K, V> entry : map.entrySet()) {
      HashTables.put(table, keys.apply(entry.getKey()), values.apply(entry.getValue()));
    }
    return table;
  }

  /**
   * Converts a term to plain Java values, to any depth. An integer becomes a {@code Long}, a double
   * a {@code Double}, a list (and {@code NIL}) a {@code List}, a vector an {@code Object[]}, {@code
   * T} {@code true}, a string or any other symbol a {@code String}, and a reference its object. A
   * hash table or a file becomes a {@link Root}; see {@link #toMap}.
   *
   * @throws TermTypeException if the term is circular or holds a dotted list
   */
  @ListFunction
  public static Object toJava(@Term long term) {
    return JavaExport.convert(term);
  }

  /**
   * Converts Java values to a term, to any depth. A {@code Byte}, {@code Short}, {@code Integer},
   * {@code Long} or {@code BigInteger} becomes an integer, a {@code Float} or {@code Double} a
   * double, a {@code CharSequence} or {@code Character} a string, true {@code T}, false and null
   * {@code NIL}, a {@code Collection} a list, an array of objects a vector, a {@code Map} an EQUAL
   * hash table and a {@link Root} its term. Anything else is wrapped.
   *
   * @throws IllegalArgumentException if a collection contains itself
   * @throws ArithmeticException if an integer is too large for a term
   */
  @ListFunction
  public static @Term long fromJava(@Nullable Object value) {
    return JavaImport.convert(value);
  }
}
