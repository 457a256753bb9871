package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.Nullable;

/** An immutable list. The empty list is null. */
record Link<T>(T first, @Nullable Link<T> rest) {
  static <T> @Nullable Link<T> remove(@Nullable Link<T> list, T item) {
    if (list == null) {
      return null;
    }
    Link<T> rest = remove(list.rest, item);
    return list.first == item ? rest : new Link<>(list.first, rest);
  }
}
