package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.StaticArea;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;

/**
 * Makes and reads KL1 terms, keeping up the MRB. Nothing here collects.
 *
 * <p>A variable is a cell of its own, outside any structure:
 *
 * <pre>
 * unbound   UNBOUND   the goals that wait for it, see Scheduler
 * bound     value     whether it was bound through a white pointer
 * </pre>
 *
 * <p>A white pointer to a structure is the only path to it. A white pointer to an unbound variable
 * has beside it either one other white path or any number of black ones. So a variable that was
 * bound through a white path and is read through another has no other reader.
 */
public final class Store {
  static final int VALUE = 0;
  static final int WAITERS = 1;
  static final int BINDER = 1;
  static final long WHITE_BINDER = 1;
  static final long BLACK_BINDER = 0;

  /** The longest chain of bound variables that is not worth shortening. */
  private static final int MAX_LINKS = 4;

  private final Memory memory;
  private final long whiteCons;
  private final long whiteVariable;
  private final long whiteBlock;

  Store(Memory memory) {
    this.memory = memory;
    this.whiteCons = Words.white(Words.consPointer(memory.area(), 0));
    this.whiteVariable = Words.white(Words.variablePointer(memory.area(), 0));
    this.whiteBlock = Words.white(Words.termBlockPointer(memory.area(), 0));
  }

  /** A white pointer to a new variable. */
  public long newVariable() {
    int address = memory.allocate(Words.PAIR_WORDS);
    long[] words = memory.words();
    words[address + VALUE] = Terms.UNBOUND;
    words[address + WAITERS] = Words.NIL;
    return whiteVariable | address;
  }

  /** A white pointer to a new list cell. */
  public long cons(long head, long tail) {
    return fillCons(memory.allocate(Words.PAIR_WORDS), head, tail);
  }

  /** As {@link #cons}, in the cell of a dropped list if that is allowed and cheap. */
  public long reuseCons(long dropped, long head, long tail) {
    int address = isReusable(dropped) ? Words.address(dropped) : memory.allocate(Words.PAIR_WORDS);
    return fillCons(address, head, tail);
  }

  /** A white pointer to a new block, all of whose elements the caller must initialise. */
  public long newBlock(long header) {
    int address = memory.allocate(1 + Words.blockLength(header));
    memory.words()[address] = header;
    return whiteBlock | address;
  }

  /** As {@link #newBlock}, in a dropped block of the same length if that is allowed and cheap. */
  public long reuseBlock(long dropped, long header) {
    if (!isReusable(dropped)) {
      return newBlock(header);
    }
    memory.words()[Words.address(dropped)] = header;
    return dropped;
  }

  /** Fills an element of a block that was made in this time slice, so needs no barrier. */
  public void initialize(long block, int index, long value) {
    memory.words()[Words.address(block) + 1 + index] = value;
  }

  /** Changes an element of a block of any age. */
  public void setElement(long block, int index, long value) {
    memory.store(block, 1 + index, value);
  }

  /** Follows bound variables. The result is black if any pointer on the way is. */
  public long deref(long term) {
    long current = term;
    int links = 0;
    for (; Words.isVariable(current); links++) {
      long value = memory.words()[Words.address(current) + VALUE];
      if (value == Terms.UNBOUND) {
        break;
      }
      current = Words.seenThrough(current, value);
    }
    if (links > MAX_LINKS && current == Words.black(current)) {
      shorten(term, links, current);
    }
    return current;
  }

  /**
   * As {@link #deref}, for a caller that puts the result in the place of its only copy of the term.
   *
   * <p>Old variables that no one else can read are emptied on the way. Binding them made them roots
   * of this time slice, and they would keep alive all of a stream that is long since consumed.
   */
  public long consume(long term) {
    long[] words = memory.words();
    long current = term;
    while (Words.isVariable(current)) {
      if (!Words.isWhite(current)) {
        return deref(current);
      }
      int address = Words.address(current);
      long value = words[address + VALUE];
      if (value == Terms.UNBOUND) {
        break;
      }
      if (address < memory.base() && words[address + BINDER] == WHITE_BINDER) {
        words[address + VALUE] = Terms.RECLAIMED;
      }
      current = value;
    }
    return current;
  }

  public long head(long list) {
    return read(list, 0);
  }

  public long tail(long list) {
    return read(list, 1);
  }

  public long header(long block) {
    return load(block, 0);
  }

  /** The number of elements of a term block, or of bytes of a string. */
  public int length(long block) {
    return Words.blockLength(header(block));
  }

  /** An element, counted from 0, of a functor or vector. It is black if the block is. */
  public long element(long block, int index) {
    return read(block, 1 + index);
  }

  /** Blackens an element where it stands, counting a list cell's head as 0 and its tail as 1. */
  public void markElement(long structure, int index) {
    if (Words.isWhite(structure)) {
      int slot = Words.address(structure) + index + (Words.isCons(structure) ? 0 : 1);
      memory.words()[slot] = Words.black(memory.words()[slot]);
    }
  }

  /** What a switch compares: the header of a term block, and any other term itself. */
  public long key(long term) {
    return Words.isTermBlock(term) ? header(term) : term;
  }

  public boolean isVector(long term) {
    return Words.isTermBlock(term) && Terms.isVectorHeader(header(term));
  }

  public boolean isString(long term) {
    return Words.isByteBlock(term) && Words.blockType(header(term)) == Words.LATIN1_TYPE;
  }

  public boolean isFloat(long term) {
    return Reals.isImmediate(term)
        || (Words.isByteBlock(term) && Words.blockType(header(term)) == Words.REAL_TYPE);
  }

  public double floatValue(long term) {
    return Reals.isImmediate(term)
        ? Reals.decode(term)
        : Double.longBitsToDouble(memory.load(term, 1));
  }

  /** A byte of a string, from 0 to 255. */
  public int byteAt(long string, int index) {
    long word = memory.load(string, 1 + index / Long.BYTES);
    return (int) (word >>> (index % Long.BYTES * Byte.SIZE)) & 0xFF;
  }

  /** Whether two byte blocks have the same type and content. */
  boolean haveEqualBytes(long first, long second) {
    for (int offset = 0; offset < Words.blockWords(header(first)); offset++) {
      if (memory.load(first, offset) != memory.load(second, offset)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Points each variable of a chain at its end, or its many readers would take quadratic time. A
   * chain with a white end has one reader, and is left alone to keep that colour.
   */
  private void shorten(long first, int links, long end) {
    long variable = first;
    for (int i = 0; i < links; i++) {
      long next = memory.load(variable, VALUE);
      memory.store(variable, VALUE, end);
      variable = next;
    }
  }

  private long read(long structure, int offset) {
    return Words.isWhite(structure)
        ? memory.words()[Words.address(structure) + offset]
        : Words.black(load(structure, offset));
  }

  /** A KL1 term is static or on this heap, so there is no need for the check that clp makes. */
  private long load(long pointer, int offset) {
    int address = Words.address(pointer) + offset;
    return Words.isStatic(pointer) ? StaticArea.load(address) : memory.words()[address];
  }

  /** An old cell could be reused too, but each store into it would become a future reference. */
  private boolean isReusable(long dropped) {
    return Words.isWhite(dropped) && Words.address(dropped) >= memory.base();
  }

  private long fillCons(int address, long head, long tail) {
    long[] words = memory.words();
    words[address] = head;
    words[address + 1] = tail;
    return whiteCons | address;
  }
}
