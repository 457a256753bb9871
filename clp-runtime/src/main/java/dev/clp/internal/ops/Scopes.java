package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Since;
import dev.clp.internal.word.Words;

/**
 * The calls that the weaver adds around a list function's own code. {@code outer} is the entry of
 * the free-cell stack that the function found, and {@code own} the one it pushed.
 *
 * <p>The "FromPlain" forms are for a function with no term in its signature, which plain Java may
 * be calling in a loop: they also collect the caller's scope, if that is open.
 */
public final class Scopes {
  /** From {@link #enterLater}: no scope was pushed. No real entry has this value. */
  private static final long NO_SCOPE = -1;

  /** Set in every semi-static pointer, and in few other terms. */
  private static final long SEMI_STATIC = 1L << Words.SEMI_STATIC_BIT;

  private Scopes() {}

  public static Memory heap() {
    return Memory.current();
  }

  public static long enter(Memory memory) {
    return memory.enter();
  }

  /** May collect. */
  public static long leave(long result, long outer, Memory memory) {
    return memory.leave(result, outer);
  }

  /** May collect. */
  public static void leave(long outer, Memory memory) {
    long unused = memory.leave(Words.NIL, outer);
  }

  /** May collect. */
  public static long enterFromPlain(Memory memory) {
    if (memory.needsRoom() && memory.isOpen()) {
      memory.safepoints().beforePlainCall();
    }
    return memory.enterFromPlain();
  }

  /** May collect. */
  public static void leaveFromPlain(long outer, Memory memory) {
    leave(outer, memory);
    if (isDueOrWanted(memory) && memory.isOpen()) {
      memory.safepoints().afterPlainCall();
    }
  }

  /** May collect, and may start marking. */
  public static long leaveOrMark(long result, long outer, Memory memory) {
    return memory.leaveOrMark(result, outer);
  }

  /** May collect, and may start marking. */
  public static void leaveOrMark(long outer, Memory memory) {
    long unused = memory.leaveOrMark(Words.NIL, outer);
  }

  /**
   * Keeps a local's term alive through a call in which marking may start. The function then
   * restores the heap's {@code heldCount}.
   */
  @Since(2)
  public static void keep(long term, Memory memory) {
    if ((term & SEMI_STATIC) != 0) {
      memory.shadowStack.push(1, term, 0, 0, 0);
    }
  }

  @Since(2)
  public static void keep(long first, long second, Memory memory) {
    if (((first | second) & SEMI_STATIC) != 0) {
      memory.shadowStack.push(2, first, second, 0, 0);
    }
  }

  @Since(2)
  public static void keep(long first, long second, long third, Memory memory) {
    if (((first | second | third) & SEMI_STATIC) != 0) {
      memory.shadowStack.push(3, first, second, third, 0);
    }
  }

  @Since(2)
  public static void keep(long first, long second, long third, long fourth, Memory memory) {
    if (((first | second | third | fourth) & SEMI_STATIC) != 0) {
      memory.shadowStack.push(4, first, second, third, fourth);
    }
  }

  @Since(2)
  public static void keep(long[] terms, Memory memory) {
    for (long term : terms) {
      keep(term, memory);
    }
  }

  /** An array for a safepoint's live terms, which is the function's until it has read them back. */
  @Since(2)
  public static long[] terms(int count, Memory memory) {
    return memory.scratch().terms(count);
  }

  /** The roots of a safepoint that has no varargs array among them. */
  @Since(2)
  public static long[][] only(long[] terms, Memory memory) {
    return memory.scratch().only(terms);
  }

  /** As {@link #keep(long, Memory)} in the first format, until {@link #release}. */
  public static void hold(long term, Memory memory) {
    memory.hold(term);
  }

  public static void hold(long[] terms, Memory memory) {
    for (long term : terms) {
      memory.hold(term);
    }
  }

  public static void release(Memory memory) {
    memory.releaseHeld();
  }

  /** For a function that can make no cell but a boxed double: pushes nothing yet. */
  public static long enterLater(Memory memory) {
    return NO_SCOPE;
  }

  /** Before such a function's calls and back edges; returns the new value of {@code outer}. */
  public static long enterIfBoxing(long outer, Memory memory) {
    return memory.hasBoxedReals() && outer == NO_SCOPE ? memory.enter() : outer;
  }

  public static boolean isDueIfEntered(long outer, Memory memory) {
    return outer != NO_SCOPE && memory.isDue();
  }

  /** May collect. */
  public static long leaveIfEntered(long result, long outer, Memory memory) {
    return outer == NO_SCOPE ? result : memory.leave(result, outer);
  }

  /** May collect. */
  public static void leaveIfEntered(long outer, Memory memory) {
    long unused = leaveIfEntered(Words.NIL, outer, memory);
  }

  public static long own(Memory memory) {
    return memory.scope();
  }

  public static void callOut(long own, Memory memory) {
    memory.callOut(own);
  }

  public static void resume(long own, Memory memory) {
    memory.resume(own);
  }

  /** The test in a loop. */
  public static boolean isDue(Memory memory) {
    return memory.isDue();
  }

  /** The test in a loop in which marking may start. */
  public static boolean isDueOrWanted(Memory memory) {
    return memory.isDueOrWanted();
  }

  /** The test at the start of a catch block, which may have dropped what filled the heap. */
  public static boolean isDueInHandler(Memory memory) {
    return memory.isDue() || memory.isExhausted();
  }

  /** Collects the function's scope, and updates its live terms in place. */
  public static void collect(long[][] locals, Memory memory) {
    memory.collector().inLoop(locals);
  }

  /** Before a call of {@code Heap.collect}, which could not reach its caller's cells by itself. */
  public static void collectAll(long[][] locals, Memory memory) {
    memory.safepoints().collectEverything(locals);
  }

  /** Soon after a {@code catch (HeapFullException)}. */
  public static void recover(long[][] locals, Memory memory) {
    memory.safepoints().afterHandler(locals);
  }

  /** As {@link #collect}, and may start marking. */
  public static void collectOrMark(long[][] locals, Memory memory) {
    memory.safepoints().inLoop(locals);
  }

  /** As {@link #collectOrMark}; returns the new value of {@code outer}. */
  public static long collectFromPlain(long[][] locals, long outer, Memory memory) {
    return memory.safepoints().inLoop(locals, outer);
  }
}
