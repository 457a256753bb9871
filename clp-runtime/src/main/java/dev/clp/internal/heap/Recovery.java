package dev.clp.internal.heap;

/**
 * Rations the full collections that follow a failed allocation. The program may have dropped what
 * filled the heap; but if it has not, each try marks all its cells for nothing.
 */
final class Recovery {
  private static final int TRIES_AFTER_HANDLERS = 8;

  private long loopChances;
  private int handlerTriesLeft;

  /** An allocation has failed, or is about to. */
  void begin() {
    loopChances = 0;
    handlerTriesLeft = TRIES_AFTER_HANDLERS;
  }

  /** At a back edge or a call from plain code: true the first time, the second, the fourth... */
  boolean takeTryInLoop() {
    return Long.bitCount(++loopChances) == 1;
  }

  /** At one of the calls that follow a handler of a full heap: true the first few times. */
  boolean takeTryAfterHandler() {
    if (handlerTriesLeft == 0) {
      return false;
    }
    handlerTriesLeft--;
    return true;
  }
}
