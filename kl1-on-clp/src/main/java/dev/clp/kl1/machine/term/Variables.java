package dev.clp.kl1.machine.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.function.LongConsumer;

/**
 * The layout of a variable, and all ways to bind one. Nothing here collects. A variable is a cell
 * of its own, outside any structure:
 *
 * <pre>
 * unbound   UNBOUND   the first of its waiters, or NIL
 * bound     value     whether it was bound through a white pointer
 * </pre>
 *
 * <p>The static methods are for a caller that holds the heap's words and knows that no other worker
 * is running. The others are safe at any time, and use no lock: a binder first wins the value, so
 * of two binders one fails, and then exchanges the waiters for its own mark. A goal joins the
 * waiters by comparison, so it either gets in before that exchange or sees the mark.
 */
public record Variables(Memory memory, SharedWords shared) {
  public static final int VALUE = 0;
  private static final int WAITERS = 1;
  private static final int BINDER = 1;

  /** What stands in the place of the value of an unbound variable. No term is equal to it. */
  public static final long UNBOUND = Words.marker(1, 0);

  /** What {@link #bind} returns for a variable that is bound already. */
  public static final long ALREADY_BOUND = UNBOUND;

  private static final long WHITE_BINDER = 1;
  private static final long BLACK_BINDER = 0;

  /** Makes two free words an unbound variable. */
  public static void initialize(long[] words, int address) {
    words[address + VALUE] = UNBOUND;
    words[address + WAITERS] = Words.NIL;
  }

  /** The value in its own colour, or {@link #UNBOUND}. */
  public static long value(long[] words, long variable) {
    return words[valueSlot(variable)];
  }

  /** What a variable is bound to, in the colour of the path, or else the variable. */
  public static long follow(long[] words, long variable) {
    long value = value(words, variable);
    return value == UNBOUND ? variable : Words.seenThrough(variable, value);
  }

  /** The first waiter of an unbound variable, or NIL. For a bound one it is no pointer. */
  public static long waiters(long[] words, long variable) {
    return words[waitersSlot(variable)];
  }

  /** Whether a term is itself an unbound variable that no goal waits for. */
  public static boolean isUnwatched(long[] words, long term) {
    return Words.isVariable(term)
        && waiters(words, term) == Words.NIL
        && value(words, term) == UNBOUND;
  }

  public static boolean hasWhiteBinder(long[] words, long variable) {
    return words[Words.address(variable) + BINDER] == WHITE_BINDER;
  }

  /** Binds an unbound variable of the running time slice. The caller must wake its waiters. */
  public static void bindYoung(long[] words, long variable, long value) {
    words[Words.address(variable) + BINDER] = binderOf(variable);
    words[valueSlot(variable)] = Words.seenThrough(variable, value);
  }

  /** Sets the waiters where no barrier is needed: the variable is young, or the target the same. */
  public static void setWaiters(long[] words, long variable, long first) {
    words[waitersSlot(variable)] = first;
  }

  /**
   * Binds a variable, and returns the waiters that the caller must wake or {@link #ALREADY_BOUND}.
   */
  public long bind(long variable, long value) {
    if (shared.isShared() || Words.address(variable) < memory.base()) {
      return shared.compareAndSet(valueSlot(variable), UNBOUND, Words.seenThrough(variable, value))
          ? shared.exchange(waitersSlot(variable), binderOf(variable))
          : ALREADY_BOUND;
    }
    long[] words = memory.words();
    if (value(words, variable) != UNBOUND) {
      return ALREADY_BOUND;
    }
    long waiters = waiters(words, variable);
    bindYoung(words, variable, value);
    return waiters;
  }

  /** As {@link #waiters}. */
  public long firstWaiter(long variable) {
    return shared.acquire(waitersSlot(variable));
  }

  /** Returns false if the first waiter is not the one expected, or the variable is bound. */
  public boolean replaceFirstWaiter(long variable, long expected, long waiter) {
    return shared.compareAndSet(waitersSlot(variable), expected, waiter);
  }

  /** Changes the colour of the first waiter, or the atom that stands for none. For one worker. */
  public void recolourWaiters(long variable, long first) {
    setWaiters(memory.words(), variable, first);
  }

  /** Whether a variable has been bound through a white pointer. Its value may then be read. */
  public boolean wasBoundThroughWhite(long variable) {
    return shared.acquire(Words.address(variable) + BINDER) == WHITE_BINDER;
  }

  /** Visits every unbound variable from an address up, alive or not, that has waiters. */
  public void forEachWatched(int base, LongConsumer visitor) {
    long[] words = memory.words();
    for (int address = base, top = memory.top(); address < top; address++) {
      long word = words[address];
      if (word == UNBOUND && Words.isTermBlock(words[address + WAITERS])) {
        visitor.accept(Words.variablePointer(memory.area(), address));
      } else if (Layout.hasRawWords(word)) {
        address += Layout.rawWords(word);
      }
    }
  }

  static int valueSlot(long variable) {
    return Words.address(variable) + VALUE;
  }

  private static int waitersSlot(long variable) {
    return Words.address(variable) + WAITERS;
  }

  private static long binderOf(long pointer) {
    return Words.isWhite(pointer) ? WHITE_BINDER : BLACK_BINDER;
  }
}
