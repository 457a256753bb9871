package dev.clp.kl1.jvm.plan;

/** Sets of registers or argument positions in one word. Those from 64 up are never members. */
public final class Bits {
  private Bits() {}

  public static long of(int member) {
    return member < Long.SIZE ? 1L << member : 0;
  }

  public static boolean has(long set, int member) {
    return (set & of(member)) != 0;
  }
}
