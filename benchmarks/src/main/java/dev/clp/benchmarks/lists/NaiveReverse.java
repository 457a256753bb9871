package dev.clp.benchmarks.lists;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isNil;

import dev.clp.ListFunction;
import dev.clp.Term;
import org.jspecify.annotations.Nullable;

/** Reverses a list by appending, which makes a quadratic number of short-lived cells. */
final class NaiveReverse {
  private NaiveReverse() {}

  @ListFunction
  static long onClp(int length) {
    long list = NIL;
    for (int i = length; i > 0; i--) {
      list = cons(i, list);
    }
    int checksum = 0;
    for (long rest = reverse(list); !isNil(rest); rest = cdr(rest)) {
      checksum = Keys.mix(checksum, intValue(car(rest)));
    }
    return checksum;
  }

  static long onPlainJava(int length) {
    IntList list = null;
    for (int i = length; i > 0; i--) {
      list = new IntList(i, list);
    }
    int checksum = 0;
    for (IntList rest = plainReverse(list); rest != null; rest = rest.tail()) {
      checksum = Keys.mix(checksum, rest.head());
    }
    return checksum;
  }

  @ListFunction
  private static @Term long reverse(@Term long list) {
    return isNil(list) ? NIL : append(reverse(cdr(list)), cons(car(list), NIL));
  }

  @ListFunction
  private static @Term long append(@Term long first, @Term long second) {
    return isNil(first) ? second : cons(car(first), append(cdr(first), second));
  }

  private static @Nullable IntList plainReverse(@Nullable IntList list) {
    return list == null
        ? null
        : plainAppend(plainReverse(list.tail()), new IntList(list.head(), null));
  }

  private static IntList plainAppend(@Nullable IntList first, IntList second) {
    return first == null ? second : new IntList(first.head(), plainAppend(first.tail(), second));
  }
}
