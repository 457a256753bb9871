package dev.clp.internal.word;

/**
 * The layout of a tagged word, and all arithmetic on it.
 *
 * <pre>
 * 63 62 61    59 58  57  56  55            32 31                 0
 * +----+--------------------------------------------------------+
 * | 00 |  integer, two's complement: the word is the number     |
 * | 11 |                                                        |
 * +----+--------------------------------------------------------+
 * | 01 |  immediate double, see Reals                           |
 * +----+--------+------+-----+----------------+-----------------+
 * | 10 | 0 to 3 | kind | MRB | heap, 0 static | address         |  pointer
 * | 10 |   4    |  00  |  0  | marker number  | payload         |  marker
 * | 10 |   5    |  00  |  0  | 0              | symbol number   |  symbol
 * | 10 |   5    |  00  |  0  | stem's number  | 1 and digits    |  gensym, see Symbols
 * | 10 | 6 or 7 |  00  |  0  | block type     | length          |  header
 * +----+--------+------+-----+----------------+-----------------+
 * </pre>
 *
 * <p>A pointer's shape says what lies at its address:
 *
 * <pre>
 * 0 cons        car, cdr
 * 1 variable    two words that the client interprets, traced like a cons
 * 2 term block  header (length in terms), terms
 * 3 byte block  header (length in bytes), bytes in little-endian order, padded with zeros
 * </pre>
 *
 * <p>{@code Layout} turns a header into a size and the slots to trace. In the semi-static area a
 * block may be <em>detached</em>: a cell that holds its header, with the MRB's bit set, and the
 * place of the rest.
 *
 * <p>An address counts words. In a temporary pointer it counts on past the end of the ring, so its
 * high bits are the lap. Kind 0 is static, so no marker, symbol or header can pass for a pointer
 * into a heap. Headers never occur as terms, which lets an area be walked from its start.
 *
 * <p>The MRB belongs to the client. Set ("white") it promises a single reference; Java list code
 * leaves it clear ("black"). The collectors keep it as they find it.
 */
public final class Words {
  /** The smallest integer term. */
  public static final long MIN_INTEGER = -(1L << 62);

  /** The largest integer term. */
  public static final long MAX_INTEGER = (1L << 62) - 1;

  /** The largest heap number and the largest block type. */
  public static final int MAX_ID = (1 << 24) - 1;

  /** Block types below this belong to the runtime; clients number theirs from here. */
  public static final int FIRST_CLIENT_TYPE = 16;

  /** The byte block of a double that is not immediate. */
  public static final int REAL_TYPE = 0;

  /** The byte block of a string whose characters all fit one byte. */
  public static final int LATIN1_TYPE = 1;

  /** The byte block of any other string, two bytes a character. */
  public static final int UTF16_TYPE = 2;

  /** The term block of a vector. */
  public static final int VECTOR_TYPE = 3;

  /**
   * The byte block that stands for a hash table. This and the next three types are never copied.
   */
  public static final int HASH_TABLE_TYPE = 4;

  /** The byte block that stands for a Java object. */
  public static final int OBJECT_TYPE = 5;

  /** The byte block that stands for an open file. */
  public static final int FILE_TYPE = 6;

  /** The byte block that stands, in semi-static cells, for the identity of a cell that moves. */
  public static final int PIN_TYPE = 7;

  /** The byte block that covers unused words of a page. Nothing points to it. */
  public static final int FILLER_TYPE = 8;

  /** No block, but the mark that a copied object leaves behind. Its length is the new address. */
  public static final int FORWARDED_TYPE = 9;

  /**
   * A client's term block that stands in for a block of either shape. Pointers to it keep the shape
   * of what it stands for, so a collector must go by the header.
   */
  public static final int STAND_IN_TYPE = 15;

  /** The size of a cons or a variable. */
  public static final int PAIR_WORDS = 2;

  /** The bits of a pointer that are its address. */
  public static final long ADDRESS_MASK = 0xFFFF_FFFFL;

  // These few let the hottest operations do their arithmetic in place. A call would cost a counter
  // in profiled code, and a share of what the JIT will inline.
  public static final int PREFIX_SHIFT = 32;
  public static final int SHAPE_SHIFT = 59;
  public static final int CONS_SHAPE = (int) (1L << 63 >> SHAPE_SHIFT);
  public static final int SEMI_STATIC_BIT = 58;

  private static final int KIND_SHIFT = 57;
  private static final int ID_SHIFT = 32;

  private static final long TAG_MASK = 3L << 62;
  private static final long SHAPE_MASK = TAG_MASK | 7L << SHAPE_SHIFT;
  private static final long KIND_MASK = 3L << KIND_SHIFT;
  private static final long WHITE = 1L << 56;
  private static final long ID_MASK = (long) MAX_ID << ID_SHIFT;

  private static final long AREA_MASK = TAG_MASK | KIND_MASK | ID_MASK;

  private static final long CONS = 1L << 63;
  private static final long VARIABLE = CONS | 1L << SHAPE_SHIFT;
  private static final long TERM_BLOCK = CONS | 2L << SHAPE_SHIFT;
  private static final long BYTE_BLOCK = CONS | 3L << SHAPE_SHIFT;
  private static final long MARKER = CONS | 4L << SHAPE_SHIFT;
  private static final long SYMBOL = CONS | 5L << SHAPE_SHIFT;
  private static final long TERM_HEADER = CONS | 6L << SHAPE_SHIFT;
  private static final long BYTE_HEADER = CONS | 7L << SHAPE_SHIFT;

  private static final long DYNAMIC = 1L << KIND_SHIFT;
  private static final long SEMI_STATIC = 2L << KIND_SHIFT;
  private static final long TEMPORARY = 3L << KIND_SHIFT;

  /** The empty list, symbol 0. Compiled into users' classes, so it can never change. */
  public static final long NIL = SYMBOL;

  /** Truth, symbol 1. Compiled into users' classes, so it can never change. */
  public static final long T = SYMBOL | 1;

  /** The header of an empty vector. A length can be added to it. */
  public static final long VECTOR_HEADER = TERM_HEADER | (long) VECTOR_TYPE << ID_SHIFT;

  /** What freed words hold in stress mode: marker 0. */
  public static final long POISON = MARKER;

  /** The area bits of the static area. */
  public static final long STATIC_AREA = CONS;

  private Words() {}

  public static boolean isInteger(long word) {
    return word - MIN_INTEGER >= 0;
  }

  /**
   * Whether the word is an integer that fits an int. The test needs no 64-bit constant, and the sum
   * or difference of two such integers needs no test at all.
   */
  public static boolean isSmallInteger(long word) {
    return (int) word == word;
  }

  public static boolean areIntegers(long first, long second) {
    return ((first - MIN_INTEGER) | (second - MIN_INTEGER)) >= 0;
  }

  public static boolean isSymbol(long word) {
    return word >> KIND_SHIFT == SYMBOL >> KIND_SHIFT;
  }

  public static long symbol(int number) {
    return SYMBOL | number;
  }

  static long speltSymbol(int stem, int digits) {
    return SYMBOL | (long) stem << ID_SHIFT | digits;
  }

  static int symbolStem(long symbol) {
    return heapId(symbol);
  }

  public static int symbolNumber(long symbol) {
    return (int) symbol;
  }

  /** A word that is no term, for a client's own states. Clients use numbers from 1. */
  public static long marker(int number, int payload) {
    return MARKER | (long) number << ID_SHIFT | (payload & ADDRESS_MASK);
  }

  public static boolean isMarker(long word, int number) {
    return word >> ID_SHIFT == marker(number, 0) >> ID_SHIFT;
  }

  public static int markerPayload(long marker) {
    return (int) marker;
  }

  /** Pointers are the most negative words. */
  public static boolean isPointer(long word) {
    return word < MARKER;
  }

  public static boolean arePointers(long first, long second) {
    return first < MARKER && second < MARKER;
  }

  public static boolean isCons(long word) {
    return (int) (word >> SHAPE_SHIFT) == (int) (CONS >> SHAPE_SHIFT);
  }

  public static boolean isVariable(long word) {
    return (int) (word >> SHAPE_SHIFT) == (int) (VARIABLE >> SHAPE_SHIFT);
  }

  public static boolean isTermBlock(long word) {
    return (int) (word >> SHAPE_SHIFT) == (int) (TERM_BLOCK >> SHAPE_SHIFT);
  }

  public static boolean isByteBlock(long word) {
    return (int) (word >> SHAPE_SHIFT) == (int) (BYTE_BLOCK >> SHAPE_SHIFT);
  }

  /** Whether the word points at a cons or a variable. */
  public static boolean isPair(long word) {
    return word < TERM_BLOCK;
  }

  /** A number that is the same for all pointers of one shape, and for no other word. */
  public static int shape(long word) {
    return (int) (word >> SHAPE_SHIFT);
  }

  /** The bits that all pointers into one heap's dynamic area share. */
  public static long dynamicArea(int heapId) {
    return CONS | DYNAMIC | (long) heapId << ID_SHIFT;
  }

  public static long semiStaticArea(int heapId) {
    return CONS | SEMI_STATIC | (long) heapId << ID_SHIFT;
  }

  public static long temporaryArea(int heapId) {
    return CONS | TEMPORARY | (long) heapId << ID_SHIFT;
  }

  /** Whether the word is a pointer, of any shape and colour, into the given area of a heap. */
  public static boolean pointsInto(long word, long area) {
    return (word & AREA_MASK) == area;
  }

  /** All but the address of a pointer: its shape, kind, colour and heap, to compare in one test. */
  public static int prefix(long word) {
    return (int) (word >>> ID_SHIFT);
  }

  /** Whether a pointer is to a dynamic or a temporary cell, which semi-static ones may not hold. */
  public static boolean isShortLived(long pointer) {
    return (pointer & DYNAMIC) != 0;
  }

  /**
   * How far above {@code base} a pointer into the area lies. Negative or beyond any address for all
   * other words, so that one range check tells whether a word points into a region.
   */
  public static long offsetIn(long word, long dynamicArea, int base) {
    return (word & (AREA_MASK | ADDRESS_MASK)) - (dynamicArea + base);
  }

  /** Whether a pointer is into the static area. */
  public static boolean isStatic(long pointer) {
    return (pointer & KIND_MASK) == 0;
  }

  /** Whether the word is a pointer that only one heap can follow. */
  public static boolean isInHeap(long word) {
    return isPointer(word) && !isStatic(word);
  }

  public static int heapId(long pointer) {
    return (int) (pointer >>> ID_SHIFT) & MAX_ID;
  }

  public static int address(long pointer) {
    return (int) pointer;
  }

  public static long withAddress(long pointer, int address) {
    return (pointer & ~ADDRESS_MASK) | (address & ADDRESS_MASK);
  }

  /** A black pointer to the same shape in another place. */
  public static long relocated(long pointer, long area, int address) {
    return (pointer & SHAPE_MASK) | area | (address & ADDRESS_MASK);
  }

  public static long consPointer(long area, int address) {
    return area | (address & ADDRESS_MASK);
  }

  public static long variablePointer(long area, int address) {
    return relocated(VARIABLE, area, address);
  }

  public static long termBlockPointer(long area, int address) {
    return relocated(TERM_BLOCK, area, address);
  }

  public static long byteBlockPointer(long area, int address) {
    return relocated(BYTE_BLOCK, area, address);
  }

  /** Whether a pointer's MRB is set. The word must be a pointer. */
  public static boolean isWhite(long pointer) {
    return (pointer & WHITE) != 0;
  }

  /** Sets a pointer's MRB. The word must be a pointer. */
  public static long white(long pointer) {
    return pointer | WHITE;
  }

  /** Clears the MRB if the word is a pointer. */
  public static long black(long word) {
    return isPointer(word) ? word & ~WHITE : word;
  }

  /** A word as seen through a pointer: white only if both are. */
  public static long seenThrough(long pointer, long word) {
    return isPointer(word) ? word & (pointer | ~WHITE) : word;
  }

  /** A black pointer to the block that has this header. */
  public static long blockPointer(long header, long area, int address) {
    return relocated(isTermHeader(header) ? TERM_BLOCK : BYTE_BLOCK, area, address);
  }

  /** Whether a block is an atom with state or identity, which a copy could not stand for. */
  public static boolean isUncopyable(long header) {
    return blockType(header) >= HASH_TABLE_TYPE && blockType(header) <= PIN_TYPE;
  }

  public static long termHeader(int type, int lengthInTerms) {
    return TERM_HEADER | (long) type << ID_SHIFT | lengthInTerms;
  }

  public static long byteHeader(int type, int lengthInBytes) {
    return BYTE_HEADER | (long) type << ID_SHIFT | lengthInBytes;
  }

  public static boolean isTermHeader(long word) {
    return (int) (word >> SHAPE_SHIFT) == (int) (TERM_HEADER >> SHAPE_SHIFT);
  }

  public static boolean isByteHeader(long word) {
    return (int) (word >> SHAPE_SHIFT) == (int) (BYTE_HEADER >> SHAPE_SHIFT);
  }

  public static int blockType(long header) {
    return (int) (header >>> ID_SHIFT) & MAX_ID;
  }

  /** The length in the header's own unit, terms or bytes. */
  public static int blockLength(long header) {
    return (int) header;
  }

  /** The header as it is stored when the rest of its block lies elsewhere. */
  public static long detached(long header) {
    return header | WHITE;
  }

  public static boolean isDetached(long storedHeader) {
    return (storedHeader & WHITE) != 0;
  }

  public static long attached(long storedHeader) {
    return storedHeader & ~WHITE;
  }
}
