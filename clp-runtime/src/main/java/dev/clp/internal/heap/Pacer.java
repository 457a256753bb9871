package dev.clp.internal.heap;

/**
 * Keeps marking to a small share of a program's time, where memory is plentiful. A marking earns a
 * rest: loops and returns mark nothing until {@code restFactor} times as many words have been made
 * as it found live. A program whose cells die young marks little, so it never rests and stays in
 * the cache; one whose cells last gives them longer to die.
 *
 * <p>A rest ends at an address rather than at a size of scope, so nested scopes share it. It never
 * grows the area beyond 16 MB, nor reaches beyond the first quarter of the memory that the area may
 * comfortably take.
 */
final class Pacer {
  /** 16 MB: more would save little time, and show in the resident set. */
  private static final int MAX_REST_WORDS = 1 << 21;

  private final Memory memory;
  private long allocatedWordsAtEnd;
  private int restWords;

  Pacer(Memory memory) {
    this.memory = memory;
  }

  /** The words by which the present rest lets the top rise. */
  int restWords() {
    return restWords;
  }

  /** Follows every marking, an abandoned one too. */
  void earnRest(int markedWords) {
    // A client that has asked for a pace of its own keeps it.
    boolean mayRest = !memory.isStressed() && memory.collector.client().leastGrowthWords() == 0;
    long earned = mayRest ? (long) markedWords * memory.policy.restFactor() : 0;
    allocatedWordsAtEnd = memory.collector.allocatedWords() + earned;
    placeEnd();
  }

  /** Must follow whatever lowers the top, or the room that the area has. */
  void placeEnd() {
    long left = Math.min(allocatedWordsAtEnd - memory.collector.allocatedWords(), MAX_REST_WORDS);
    // Short of the array's end, so that the last round of the rest does not make it double.
    int withinArray = Math.max(memory.words.length, MAX_REST_WORDS) / 8 * 7;
    int highestEnd = Math.min(withinArray, memory.sizer.comfortableWords() / 4);
    restWords = (int) Math.max(0, Math.min(left, highestEnd - memory.top));
    memory.restsBelow = restWords == 0 ? 0 : memory.top + restWords;
  }

  void endRest() {
    earnRest(0);
  }
}
