package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Conses}. */
public final class ConsesOps {
  private ConsesOps() {}

  public static long caar(long term, Memory memory) {
    long part = car("caar", term, term, memory);
    return car("caar", term, part, memory);
  }

  public static long cadr(long term, Memory memory) {
    long part = cdr("cadr", term, term, memory);
    return car("cadr", term, part, memory);
  }

  public static long cdar(long term, Memory memory) {
    long part = car("cdar", term, term, memory);
    return cdr("cdar", term, part, memory);
  }

  public static long cddr(long term, Memory memory) {
    long part = cdr("cddr", term, term, memory);
    return cdr("cddr", term, part, memory);
  }

  public static long caaar(long term, Memory memory) {
    long part = car("caaar", term, term, memory);
    part = car("caaar", term, part, memory);
    return car("caaar", term, part, memory);
  }

  public static long caadr(long term, Memory memory) {
    long part = cdr("caadr", term, term, memory);
    part = car("caadr", term, part, memory);
    return car("caadr", term, part, memory);
  }

  public static long cadar(long term, Memory memory) {
    long part = car("cadar", term, term, memory);
    part = cdr("cadar", term, part, memory);
    return car("cadar", term, part, memory);
  }

  public static long caddr(long term, Memory memory) {
    long part = cdr("caddr", term, term, memory);
    part = cdr("caddr", term, part, memory);
    return car("caddr", term, part, memory);
  }

  public static long cdaar(long term, Memory memory) {
    long part = car("cdaar", term, term, memory);
    part = car("cdaar", term, part, memory);
    return cdr("cdaar", term, part, memory);
  }

  public static long cdadr(long term, Memory memory) {
    long part = cdr("cdadr", term, term, memory);
    part = car("cdadr", term, part, memory);
    return cdr("cdadr", term, part, memory);
  }

  public static long cddar(long term, Memory memory) {
    long part = car("cddar", term, term, memory);
    part = cdr("cddar", term, part, memory);
    return cdr("cddar", term, part, memory);
  }

  public static long cdddr(long term, Memory memory) {
    long part = cdr("cdddr", term, term, memory);
    part = cdr("cdddr", term, part, memory);
    return cdr("cdddr", term, part, memory);
  }

  public static long cadddr(long term, Memory memory) {
    long part = cdr("cadddr", term, term, memory);
    part = cdr("cadddr", term, part, memory);
    part = cdr("cadddr", term, part, memory);
    return car("cadddr", term, part, memory);
  }

  public static long cddddr(long term, Memory memory) {
    long part = cdr("cddddr", term, term, memory);
    part = cdr("cddddr", term, part, memory);
    part = cdr("cddddr", term, part, memory);
    return cdr("cddddr", term, part, memory);
  }

  private static long car(String name, long term, long part, Memory memory) {
    return (int) (part >>> Words.PREFIX_SHIFT) == memory.dynamicCons
        ? memory.words[(int) part]
        : loadOther(name, term, part, 0, memory);
  }

  private static long cdr(String name, long term, long part, Memory memory) {
    return (int) (part >>> Words.PREFIX_SHIFT) == memory.dynamicCons
        ? memory.words[(int) part + 1]
        : loadOther(name, term, part, 1, memory);
  }

  private static long loadOther(String name, long term, long part, int offset, Memory memory) {
    if (!Words.isCons(part)) {
      throw Faults.wrongType(name, "conses all along its path", term, memory);
    }
    return memory.loadFromOtherCons(part, offset);
  }
}
