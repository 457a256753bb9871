package dev.clp.processor;

import java.util.ArrayList;
import java.util.List;

/**
 * The operations of {@code Clp} on a heap that never collects, for code that is not woven. It
 * shares nothing with the runtime, so it is an oracle for the weaver and the collectors alike.
 */
public final class NeverCollected {
  public static final long NIL = Long.MIN_VALUE;

  /** Cell n is the number {@code FIRST_CELL + n}, which no int reaches. */
  private static final long FIRST_CELL = 1L << 40;

  private static final ThreadLocal<List<long[]>> CELLS = ThreadLocal.withInitial(ArrayList::new);

  private NeverCollected() {}

  static void reset() {
    CELLS.remove();
  }

  public static long cons(long car, long cdr) {
    CELLS.get().add(new long[] {car, cdr});
    return FIRST_CELL + CELLS.get().size() - 1;
  }

  public static long list(long... elements) {
    long list = NIL;
    for (int index = elements.length - 1; index >= 0; index--) {
      list = cons(elements[index], list);
    }
    return list;
  }

  public static long car(long cons) {
    return cell(cons)[0];
  }

  public static long cdr(long cons) {
    return cell(cons)[1];
  }

  public static void setCar(long cons, long value) {
    cell(cons)[0] = value;
  }

  public static void setCdr(long cons, long value) {
    cell(cons)[1] = value;
  }

  public static boolean isCons(long term) {
    return term >= FIRST_CELL;
  }

  public static boolean isNil(long term) {
    return term == NIL;
  }

  public static int intValue(long term) {
    return Math.toIntExact(term);
  }

  private static long[] cell(long term) {
    if (!isCons(term)) {
      throw new IllegalArgumentException("not a cons");
    }
    return CELLS.get().get((int) (term - FIRST_CELL));
  }
}
