package dev.clp.kl1.machine.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.machine.mrb.Capabilities;
import dev.clp.kl1.machine.mrb.Cells;
import dev.clp.kl1.machine.mrb.Ledger.Cause;
import java.util.Arrays;

/**
 * Makes and reads KL1 terms, keeping up the MRB. Nothing here collects.
 *
 * <p>A white pointer to a structure is the only path to it. A white pointer to an unbound variable
 * has beside it either one other white path or any number of black ones. So a variable that was
 * bound through a white path and is read through another has no other reader.
 *
 * <p>Java code must keep to these rules too: whoever keeps or hands on a second copy of a white
 * pointer blackens both first, a slot with {@link #markElement}. A white argument is given up to
 * the method that receives it only where that is said.
 */
public final class Store {

  /** The longest chain of bound variables that is not worth shortening. */
  private static final int MAX_LINKS = 4;

  private final Memory memory;
  private final Cells cells;
  private final SharedWords shared;
  private final Variables variables;
  private final Versions versions;
  private final boolean bumps;
  private final boolean recycles;
  private final int whiteVariablePrefix;

  // New pointers, all but their addresses. They are white unless the bit is off.
  private final long newCons;
  private final long newVariable;
  private final long newTermBlock;
  private final long newByteBlock;

  private Dialect dialect = Dialect.KLIC;

  public Store(Memory memory, Cells cells, Capabilities capabilities) {
    this.memory = memory;
    this.cells = cells;
    this.shared = new SharedWords(memory);
    this.variables = new Variables(memory, shared);
    this.versions = new Versions(memory, cells);
    this.bumps = capabilities.bumps();
    this.recycles = capabilities.recycles();
    long area = memory.area();
    this.whiteVariablePrefix = Words.prefix(Words.white(Words.variablePointer(area, 0)));
    this.newCons = capabilities.fresh(Words.consPointer(area, 0));
    this.newVariable = capabilities.fresh(Words.variablePointer(area, 0));
    this.newTermBlock = capabilities.fresh(Words.termBlockPointer(area, 0));
    this.newByteBlock = capabilities.fresh(Words.byteBlockPointer(area, 0));
  }

  /** The dialect in whose notation messages quote these terms. */
  public Dialect dialect() {
    return dialect;
  }

  public void setDialect(Dialect dialect) {
    this.dialect = dialect;
  }

  public SharedWords sharedWords() {
    return shared;
  }

  public Variables variables() {
    return variables;
  }

  /** A white pointer to a new variable. */
  public long newVariable() {
    int address = allocatePair();
    Variables.initialize(memory.words(), address);
    return newVariable | address;
  }

  /** A white pointer to a new list cell. */
  public long cons(long head, long tail) {
    return fillCons(allocatePair(), head, tail);
  }

  /** As {@link #cons}, in the cell of a list that is given up if that is allowed and cheap. */
  public long reuseCons(long dropped, long head, long tail) {
    if (!bumps && Words.isWhite(dropped)) {
      noteDropped(dropped);
    }
    return fillCons(isReusable(dropped) ? Words.address(dropped) : allocatePair(), head, tail);
  }

  /** A white pointer to a new term block, all of whose elements the caller must initialise. */
  public long newBlock(long header) {
    int address =
        bumps
            ? memory.allocate(1 + Words.blockLength(header))
            : cells.allocateBlock(header, Terms.isData(header));
    memory.words()[address] = header;
    return newTermBlock | address;
  }

  /** A white pointer to a new byte block, full of zeros. */
  public long newByteBlock(long header) {
    int address = cells.allocateBlock(header, true);
    long[] words = memory.words();
    words[address] = header;
    Arrays.fill(words, address + 1, address + Layout.blockWords(header), 0);
    return newByteBlock | address;
  }

  /** As {@link #newBlock}, in a dropped block of the same length if that is allowed and cheap. */
  public long reuseBlock(long dropped, long header) {
    if (!bumps && Words.isWhite(dropped)) {
      noteDropped(dropped);
    }
    if (!isReusable(dropped)) {
      return newBlock(header);
    }
    memory.words()[Words.address(dropped)] = header;
    return dropped;
  }

  /**
   * A vector, functor or string with one element or byte replaced. A white one is given up and
   * changed in place (Kimura and Chikayama, section 4.3). A shared one gets a new {@link Versions
   * version}, unless it is small or a constant, or other workers could be reading it, and so is
   * copied.
   */
  public long with(long block, int index, long element) {
    long header = load(block, 0);
    long result = block;
    if (Words.isWhite(block)) {
      cells.noteOverwritten(Words.address(block), Layout.blockWords(header), Cause.UPDATE_IN_PLACE);
    } else if (shared.isShared()) {
      result = Versions.isVersion(header) ? copyVersion(block) : copy(block, header);
    } else if (Versions.isVersion(header)) {
      return versions.update(block, index, element);
    } else if (Words.isStatic(block) || Layout.blockWords(header) <= Versions.MAX_COPIED_WORDS) {
      result = copy(block, header);
    } else {
      versions.convert(block, copy(block, header));
      return versions.update(block, index, element);
    }
    versions.exchange(result, index, element);
    return result;
  }

  /** Fills an element of a block that was made in this time slice, so needs no barrier. */
  public void initialize(long block, int index, long value) {
    memory.words()[elementSlot(block, index)] = value;
  }

  /** Changes an element of a dynamic block of any age. */
  public void setElement(long block, int index, long value) {
    memory.storeAt(elementSlot(block, index), value);
  }

  /** Reads a field of a record that other workers may change. */
  public long acquireElement(long record, int index) {
    return shared.acquire(elementSlot(record, index));
  }

  /** Replaces a field of a record, atomically among workers, and returns what was there. */
  public long exchangeElement(long record, int index, long value) {
    return shared.exchange(elementSlot(record, index), value);
  }

  /** Adds to an integer in a record, atomically among workers, and returns the sum. */
  public long addToElement(long record, int index, long amount) {
    return shared.add(elementSlot(record, index), amount);
  }

  /** Follows bound variables. The result is black if any pointer on the way is. */
  public long deref(long term) {
    if (!Words.isVariable(term)) {
      return term;
    }
    long value = shared.acquire(Variables.valueSlot(term));
    if (Words.isVariable(value)) {
      return followChain(term);
    }
    return value == Variables.UNBOUND ? term : Words.seenThrough(term, value);
  }

  private long followChain(long term) {
    long current = term;
    int links = 0;
    for (; Words.isVariable(current); links++) {
      long value = shared.acquire(Variables.valueSlot(current));
      if (value == Variables.UNBOUND) {
        break;
      }
      current = Words.seenThrough(current, value);
    }
    if (links > MAX_LINKS && !shared.isShared() && current == Words.black(current)) {
      shorten(term, links, current);
    }
    return current;
  }

  /**
   * As {@link #deref}, for a caller that puts the result in the place of its only copy of the term.
   *
   * <p>Variables that no one else can read are given up on the way (section 4.1.1). Even without
   * free lists the old ones are emptied: binding them made them roots of this time slice, and they
   * would keep alive all of a stream that is long since consumed.
   */
  public long consume(long term) {
    if (shared.isShared()) {
      return deref(term);
    }
    long rest = hasSoleReader(term) ? releaseLink(term) : term;
    return Words.isVariable(rest) ? deref(releaseLinks(rest)) : rest;
  }

  /**
   * If there are free lists, gives up the variables at the start of a chain that no one else can
   * read. The result must take the place of the caller's copy of the term.
   */
  public long settle(long term) {
    return recycles ? releaseLinks(term) : term;
  }

  public long head(long list) {
    return Words.isWhite(list) ? readOwned(Words.address(list)) : readShared(list, 0);
  }

  public long tail(long list) {
    return Words.isWhite(list) ? readOwned(Words.address(list) + 1) : readShared(list, 1);
  }

  /**
   * A list's dereferenced tail, for a caller that will keep it beside the list if it is unbound.
   */
  public long tailToResumeAt(long list) {
    long tail = deref(tail(list));
    if (Words.isVariable(tail)) {
      markElement(list, 1);
    }
    return tail;
  }

  public long header(long block) {
    long header = load(block, 0);
    return Versions.isVersion(header) ? versions.header(block) : header;
  }

  /** The number of elements of a term block, or of bytes of a string. */
  public int length(long block) {
    return Words.blockLength(header(block));
  }

  /** An element, counted from 0, of a functor or vector. It is black if the block is. */
  public long element(long block, int index) {
    return Words.isWhite(block)
        ? readOwned(elementSlot(block, index))
        : sharedElement(block, index);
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
    if (isSharedVersion(string)) {
      return (int) versions.peek(string, index);
    }
    return Versions.byteIn(load(content(string), 1 + index / Long.BYTES), index);
  }

  /** Whether two byte blocks have the same type and content. */
  public boolean haveEqualBytes(long first, long second) {
    return header(first) == header(second) && Arrays.equals(payload(first), payload(second));
  }

  /** Gives up the record of a goal that has started. */
  public void releaseGoal(long goal) {
    if (recycles) {
      cells.releaseBlock(Words.address(goal), Cause.GOAL_STARTED);
    }
  }

  /** The address of an element of a dynamic block. */
  public static int elementSlot(long block, int index) {
    return Words.address(block) + 1 + index;
  }

  private int allocatePair() {
    return bumps ? memory.allocate(Words.PAIR_WORDS) : cells.allocatePair();
  }

  /** Accounts for a white cell that a reuse instruction will overwrite, or must pass over. */
  private void noteDropped(long dropped) {
    int address = Words.address(dropped);
    if (isReusable(dropped)) {
      int words = Words.isCons(dropped) ? Words.PAIR_WORDS : Layout.blockWords(load(dropped, 0));
      cells.noteOverwritten(address, words, Cause.REUSE);
    } else if (Words.isCons(dropped)) {
      cells.releasePair(address, Cause.COLLECT_LIST);
    } else {
      cells.releaseBlock(address, Cause.COLLECT_VECTOR);
    }
  }

  private long releaseLinks(long term) {
    long current = term;
    while (hasSoleReader(current)) {
      current = releaseLink(current);
    }
    return current;
  }

  private long releaseLink(long variable) {
    int address = Words.address(variable);
    long value = Variables.value(memory.words(), variable);
    if (!bumps || address < memory.base()) {
      cells.releasePair(address, Cause.DEREFERENCE);
    }
    return value;
  }

  /** Whether a term is a bound variable that only its holder can read. */
  private boolean hasSoleReader(long term) {
    return Words.prefix(term) == whiteVariablePrefix
        && Variables.hasWhiteBinder(memory.words(), term);
  }

  /**
   * Reads a slot of a white structure. With free lists the slot is settled first, so that a guard
   * that then fails leaves no pointer to a variable it has given up.
   */
  private long readOwned(int slot) {
    long word = memory.words()[slot];
    if (recycles && hasSoleReader(word)) {
      word = releaseLinks(word);
      memory.storeAt(slot, word);
    }
    return word;
  }

  /**
   * Reads a slot of a shared structure. With free lists, a variable that only this slot points to
   * is given up if it is bound. If it is not, the slot is blackened, since it is no longer alone.
   */
  private long readShared(long structure, int offset) {
    long word = load(structure, offset);
    if (recycles && Words.prefix(word) == whiteVariablePrefix) {
      word = Words.black(releaseLinks(word));
      memory.storeAt(Words.address(structure) + offset, word);
    }
    return Words.black(word);
  }

  private long sharedElement(long block, int index) {
    return isSharedVersion(block)
        ? Words.black(versions.peek(block, index))
        : readShared(content(block), 1 + index);
  }

  private boolean isSharedVersion(long block) {
    return shared.isShared() && Versions.isVersion(load(block, 0));
  }

  private long copyVersion(long version) {
    long copy = copy(versions.commonBody(version), versions.header(version));
    versions.applyDifferences(version, copy);
    return copy;
  }

  /** The plain block that holds a block's content, until another version of it is used. */
  private long content(long block) {
    return Versions.isVersion(load(block, 0)) ? versions.body(block) : block;
  }

  private long[] payload(long byteBlock) {
    if (isSharedVersion(byteBlock)) {
      return versions.peekBytes(byteBlock);
    }
    long content = content(byteBlock);
    long[] payload = new long[Layout.blockWords(load(content, 0)) - 1];
    Arrays.setAll(payload, i -> load(content, 1 + i));
    return payload;
  }

  /** A white copy of a shared plain block, whose elements are therefore black. */
  private long copy(long block, long header) {
    boolean holdsTerms = Words.isTermHeader(header);
    long copy = holdsTerms ? newBlock(header) : newByteBlock(header);
    for (int i = 0; i < Layout.blockWords(header) - 1; i++) {
      initialize(copy, i, holdsTerms ? readShared(block, 1 + i) : load(block, 1 + i));
    }
    return copy;
  }

  /**
   * Points each variable of a chain at its end, or its many readers would take quadratic time. A
   * chain with a white end has one reader, and is left alone to keep that colour.
   */
  private void shorten(long first, int links, long end) {
    long variable = first;
    for (int i = 0; i < links; i++) {
      long next = Variables.value(memory.words(), variable);
      memory.storeAt(Variables.valueSlot(variable), end);
      variable = next;
    }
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
    return newCons | address;
  }
}
