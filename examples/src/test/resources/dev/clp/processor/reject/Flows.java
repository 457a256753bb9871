import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
class Flows {
  static final long SMALL = 7;
  static final long HUGE = Long.MAX_VALUE;
  static long plain;
  static long initialised = cons(1, NIL); // error: term-escapes
  static @Term long forged = System.nanoTime(); // error: not-a-term
  static @Term long held;

  static <V> V same(V value) {
    return value;
  }

  static void escapes(@Term long x, List<Long> boxes, boolean flag) {
    int narrow = (int) x; // error: term-escapes
    double wide = x; // error: term-escapes
    Object object = x; // error: term-escapes
    Long box = (Long) x; // error: term-escapes
    long[] array = {x}; // error: term-escapes
    boxes = List.of(x, x); // error: term-escapes
    same(x); // error: term-escapes
    String text = "is " + x; // error: term-escapes
    text += x; // error: term-escapes
    System.out.println(NIL); // error: term-escapes
    String.format("%d", x); // error: term-escapes
    plain = (long) (x); // error: term-escapes
    plain = held = x; // error: term-escapes
    wide = flag ? x : 0.5; // error: term-escapes
    assert flag : x; // error: term-escapes
    integer(x); // error: term-escapes
    LongSupplier supplier = () -> held; // error: term-escapes
  }

  static void handles(java.lang.invoke.MethodHandle handle, @Term long x) throws Throwable {
    handle.invokeExact(x); // error: term-escapes
    cons((long) handle.invokeExact(), NIL); // error: not-a-term
    IntFunction<long[]> arrays = long[]::new;
  }

  static void throughLocals(@Term long x, int n) {
    var first = x;
    long second = n > 0 ? 1 : first;
    long third =
        switch (n) {
          case 0 -> 0;
          case 1 -> {
            yield second;
          }
          default -> 2;
        };
    plain = third; // error: term-escapes
    long early = 0;
    long late = 0;
    for (int i = 0; i < n; i++) {
      plain = early; // error: term-escapes
      early = late;
      late = x;
    }
    long clock = System.nanoTime();
    clock = x; // error: term-escapes
    Object chosen =
        switch (n) {
          case 0 -> x; // error: term-escapes
          default -> "none";
        };
  }

  static @Term long forgeries(@Term long x, long number, Long box, long[] array, int n) {
    cons(number, NIL); // error: not-a-term
    cons(box, NIL); // error: not-a-term
    cons(array[0], NIL); // error: not-a-term
    cons(HUGE, NIL); // error: not-a-term
    cons(0x4000_0000_0000_0000L, NIL); // error: not-a-term
    cons((long) 0.5, NIL); // error: not-a-term
    cons(n * 2L, NIL); // error: not-a-term
    list(1, number); // error: not-a-term
    cons(n > 0 ? x : number, NIL); // error: not-a-term
    boolean same = x == number; // error: not-a-term
    @Term long declared = number; // error: not-a-term
    x = number; // error: not-a-term
    for (long count = 0; count < n; count++) {
      cons(count, NIL); // error: not-a-term
    }
    for (long element : array) {
      cons(element, NIL); // error: not-a-term
    }
    for (@Term long element : array) {} // error: not-a-term
    TermFunction function = term -> System.nanoTime(); // error: not-a-term
    return number; // error: not-a-term
  }

  static void operators(@Term long x, @Term long y, long sum) {
    cons(x + y, NIL); // error: term-operator
    boolean less = x < y; // error: term-operator
    cons(-x, NIL); // error: term-operator
    long masked = x & 1; // error: term-operator
    x++; // error: term-operator
    held += 1; // error: term-operator
    sum += y; // error: term-operator
  }

  static @Term long allowed(@Term long x, int n, char letter, Integer box) {
    long neutral = n;
    plain = neutral;
    boolean same = x == NIL || x != 3 || (x) == neutral;
    held = list(n, letter, box, SMALL, -5L, (long) n, neutral, same ? x : 0);
    cons(x, x);
    Runnable dropped = () -> cons(held, held);
    return 0;
  }
}
