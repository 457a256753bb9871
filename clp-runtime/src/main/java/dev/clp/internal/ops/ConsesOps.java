package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Conses}. */
public final class ConsesOps {
  private ConsesOps() {}

  public static long caar(long term, Memory memory) {
    return follow("caar", term, memory);
  }

  public static long cadr(long term, Memory memory) {
    return follow("cadr", term, memory);
  }

  public static long cdar(long term, Memory memory) {
    return follow("cdar", term, memory);
  }

  public static long cddr(long term, Memory memory) {
    return follow("cddr", term, memory);
  }

  public static long caaar(long term, Memory memory) {
    return follow("caaar", term, memory);
  }

  public static long caadr(long term, Memory memory) {
    return follow("caadr", term, memory);
  }

  public static long cadar(long term, Memory memory) {
    return follow("cadar", term, memory);
  }

  public static long caddr(long term, Memory memory) {
    return follow("caddr", term, memory);
  }

  public static long cdaar(long term, Memory memory) {
    return follow("cdaar", term, memory);
  }

  public static long cdadr(long term, Memory memory) {
    return follow("cdadr", term, memory);
  }

  public static long cddar(long term, Memory memory) {
    return follow("cddar", term, memory);
  }

  public static long cdddr(long term, Memory memory) {
    return follow("cdddr", term, memory);
  }

  public static long cadddr(long term, Memory memory) {
    return follow("cadddr", term, memory);
  }

  public static long cddddr(long term, Memory memory) {
    return follow("cddddr", term, memory);
  }

  /** Follows the letters between the c and the r of a name, from the last to the first. */
  private static long follow(String name, long term, Memory memory) {
    long part = term;
    for (int index = name.length() - 2; index > 0; index--) {
      if (!Words.isCons(part)) {
        throw Faults.wrongType(name, "conses all along its path", term, memory);
      }
      part = name.charAt(index) == 'a' ? car(part, memory) : cdr(part, memory);
    }
    return part;
  }
}
