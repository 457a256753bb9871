package dev.clp.internal.word;

/**
 * The size of each object, and which of its words a collector traces. Whatever walks or traces
 * objects asks here, so a new kind of block is described only in this class.
 *
 * <pre>
 * pair    slot, slot
 * block   header, raw words..., slots...
 * </pre>
 *
 * <p>A slot holds a term. A raw word holds any bits, and may look like a pointer or a header. A
 * term block has no raw words and a byte block has no slots. An object's first word tells which of
 * these it is, because a header never occurs as a term.
 *
 * <p>There are two ways to visit the slots. From an object's address they are the offsets from
 * {@link #firstSlot} up to {@link #objectWords}. A scan of many objects can instead take each word
 * for a slot, and step over the {@link #rawWords} that follow a word that {@link #hasRawWords}.
 */
public final class Layout {
  /** A header counts bytes in an int. */
  private static final int MAX_FILLER_WORDS = Integer.MAX_VALUE / Long.BYTES;

  private Layout() {}

  /** Whether the word begins a block. */
  public static boolean isHeader(long word) {
    return Words.isTermHeader(word) || Words.isByteHeader(word);
  }

  /** The size of the pair or block that begins with this word. */
  public static int objectWords(long firstWord) {
    return isHeader(firstWord) ? blockWords(firstWord) : Words.PAIR_WORDS;
  }

  /** The size of a block, its header included. */
  public static int blockWords(long header) {
    long length = Words.blockLength(header);
    return 1 + (int) (Words.isByteHeader(header) ? (length + Long.BYTES - 1) / Long.BYTES : length);
  }

  /** The offset of the first slot of the object that begins with this word, or else its size. */
  public static int firstSlot(long firstWord) {
    return isHeader(firstWord) ? firstSlotOfBlock(firstWord) : 0;
  }

  /** As {@link #firstSlot}, for a word that is known to be a header. */
  public static int firstSlotOfBlock(long header) {
    return hasRawWords(header) ? 1 + rawWords(header) : 1;
  }

  /** Whether the word is the header of a kind of block that has raw words. */
  public static boolean hasRawWords(long word) {
    return Words.isByteHeader(word);
  }

  /** The number of raw words after a header that {@link #hasRawWords}. */
  public static int rawWords(long header) {
    return blockWords(header) - 1;
  }

  /** Makes unused words a dead block, so that their area can still be walked. */
  public static void pad(long[] words, int start, int end) {
    int address = start;
    while (address < end) {
      int fillerWords = Math.min(end - address, MAX_FILLER_WORDS);
      words[address] = Words.byteHeader(Words.FILLER_TYPE, (fillerWords - 1) * Long.BYTES);
      address += fillerWords;
    }
  }

  /** Whether the word begins a block that {@link #pad} made. */
  public static boolean isFiller(long firstWord) {
    return Words.isByteHeader(firstWord) && Words.blockType(firstWord) == Words.FILLER_TYPE;
  }
}
