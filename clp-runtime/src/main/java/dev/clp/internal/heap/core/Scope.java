package dev.clp.internal.heap.core;

/**
 * One entry of the free-cell stack, packed in a word. The heap holds the innermost entry; each list
 * function keeps the one below in a local, so the stack is threaded through the Java frames and
 * needs no array.
 *
 * <pre>
 *     62    61     34   33     32   31         0
 * +--------+---------+------+------+------------+
 * | barred |  depth  | open | aged |    base    |
 * +--------+---------+------+------+------------+
 * </pre>
 *
 * <p>The base is where the scope's cells begin. A loop raises it over the survivors of a
 * collection; the scope is then <em>aged</em>, and {@link Generations} knows its floor, the base it
 * began with.
 *
 * <p>An <em>open</em> scope belongs to plain Java code, which holds no terms in locals: the top
 * level, or a call out of a list function. The list functions it calls collect it on its behalf.
 *
 * <p>Marking is <em>barred</em> in a scope that runs under a class initialiser, which some list
 * function set off without putting its terms on the shadow stack. Nested scopes inherit that.
 *
 * <p>As numbers, scopes are ordered from the outermost to the innermost.
 */
public final class Scope {
  public static final long AGED = 1L << 32;
  private static final long OPEN = 1L << 33;
  private static final int DEPTH_SHIFT = 34;
  public static final long BELOW_DEPTH = (1L << DEPTH_SHIFT) - 1;

  public static final long TOP_LEVEL = OPEN;

  /** Also a bound above every scope in which marking can start. */
  public static final long MARKING_BARRED = 1L << 62;

  private Scope() {}

  public static long nested(long outer, int base) {
    return (outer | BELOW_DEPTH) + 1 + base;
  }

  public static long callOut(long caller, int base) {
    return (caller & ~BELOW_DEPTH) + OPEN + base;
  }

  public static long aged(long scope, int base) {
    return (scope & ~0xFFFF_FFFFL) | AGED | base;
  }

  public static int base(long scope) {
    return (int) scope;
  }

  /** The number of list functions with a scope that are running. */
  public static int depth(long scope) {
    return (int) ((scope & ~MARKING_BARRED) >>> DEPTH_SHIFT);
  }

  /** A bound above the scopes around this one, but not above this one however it ages. */
  public static long boundOfOuter(long scope) {
    return scope & -OPEN;
  }

  public static boolean isOpen(long scope) {
    return (scope & OPEN) != 0;
  }

  public static boolean isAged(long scope) {
    return (scope & AGED) != 0;
  }

  public static boolean allowsMarking(long scope) {
    return scope < MARKING_BARRED;
  }

  /** A number that no other active scope has. */
  static int level(long scope) {
    return 2 * depth(scope) + (isOpen(scope) ? 1 : 0);
  }
}
