package dev.clp.kl1.machine;

import dev.clp.internal.word.Words;

/** The quick cases of {@link Store} and {@link Unifier}, for an engine that holds the words. */
public final class RawCells {
  /** A block of more elements may be a version, and must be read through the store. */
  public static final int MAX_PLAIN_ELEMENTS = Versions.MAX_COPIED_WORDS - 1;

  public static final int NO_ADDRESS = -1;

  private RawCells() {}

  public static long goalHeader(GoalKind kind) {
    return kind.header;
  }

  /** What stands before the arguments in a goal record that the scheduler has yet to see. */
  public static long[] emptyGoalFields() {
    long[] fields = new long[Scheduler.FIRST_ARGUMENT];
    fields[Scheduler.LINK] = Words.NIL;
    return fields;
  }

  /** The address of a goal's first argument. */
  public static int firstArgument(long goal) {
    return Words.address(goal) + 1 + Scheduler.FIRST_ARGUMENT;
  }

  /** The address of an element of a dynamic vector that is no version, or {@link #NO_ADDRESS}. */
  public static int elementAddress(long[] words, long vector, long index) {
    if (!Words.isTermBlock(vector) || Words.isStatic(vector)) {
      return NO_ADDRESS;
    }
    long header = words[Words.address(vector)];
    return Terms.isVectorHeader(header) && index >= 0 && index < Words.blockLength(header)
        ? Words.address(vector) + 1 + (int) index
        : NO_ADDRESS;
  }

  public static void initializeVariable(long[] words, int address) {
    words[address + Store.VALUE] = Terms.UNBOUND;
    words[address + Store.WAITERS] = Words.NIL;
  }

  /** Whether a term is itself an unbound variable that no goal waits for. */
  public static boolean isUnwatched(long[] words, long term) {
    return Words.isVariable(term)
        && words[Words.address(term) + Store.WAITERS] == Words.NIL
        && words[Words.address(term) + Store.VALUE] == Terms.UNBOUND;
  }

  /** What a variable is bound to, in the colour of the path, or else the variable. */
  public static long follow(long[] words, long variable) {
    long value = words[Words.address(variable) + Store.VALUE];
    return value == Terms.UNBOUND ? variable : Words.seenThrough(variable, value);
  }

  public static boolean isUnbound(long[] words, long variable) {
    return words[Words.address(variable) + Store.VALUE] == Terms.UNBOUND;
  }

  /** Whether any goal waits for an unbound variable. */
  public static boolean hasWaiters(long[] words, long variable) {
    return words[Words.address(variable) + Store.WAITERS] != Words.NIL;
  }

  /** Binds a variable of the running time slice, whose waiters are seen to, to a non-variable. */
  public static void bind(long[] words, long variable, long value) {
    int address = Words.address(variable);
    words[address + Store.BINDER] = Store.binderOf(variable);
    words[address + Store.VALUE] = Words.seenThrough(variable, value);
  }
}
