package dev.clp.kl1.machine.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.mrb.Cells;
import java.util.Arrays;

/**
 * Updates shared vectors and strings in constant time, by shallow binding as KLIC does. The MRB
 * paper copies them instead.
 *
 * <p>The versions of one vector or string share a body, an ordinary block that holds the content of
 * the current version. Each other version names a neighbour and the one element in which it
 * differs. Using a version first makes it the current one, in time proportional to its distance
 * from that.
 *
 * <p>Every pointer to a version or a body is black. A whole-heap collection turns a version back
 * into a plain block once it is alone.
 */
public record Versions(Memory memory, Cells cells) {
  // The words of a version. A block that has been turned into one may have more, all zero.
  private static final int BODY = 1;
  private static final int NEIGHBOUR = 2;
  private static final int INDEX = 3;
  private static final int ELEMENT = 4;
  private static final long HEADER = Words.termHeader(Words.STAND_IN_TYPE, ELEMENT);

  /** A block of up to this many words is quicker to copy. */
  static final int MAX_COPIED_WORDS = 16;

  /** A block of more elements may be a version, and must be read through the store. */
  public static final int MAX_PLAIN_ELEMENTS = MAX_COPIED_WORDS - 1;

  public static boolean isVersion(long header) {
    return Words.blockType(header) == Words.STAND_IN_TYPE;
  }

  /** The body of a version that is the current one, or else NIL. */
  public static long bodyIfCurrent(long[] words, long version) {
    int address = Words.address(version);
    return words[address + NEIGHBOUR] == Words.NIL ? words[address + BODY] : Words.NIL;
  }

  /** The header that a version stands for. */
  long header(long version) {
    return memory.words()[Words.address(field(version, BODY))];
  }

  /** A version's body, which holds its content until another version is used. */
  long body(long version) {
    if (field(version, NEIGHBOUR) != Words.NIL) {
      makeCurrent(version);
    }
    return field(version, BODY);
  }

  /** The body as it stands, whichever version is current. */
  long commonBody(long version) {
    return field(version, BODY);
  }

  /** An element or byte of a version, found without a change that other workers would see. */
  long peek(long version, int index) {
    for (long at = version; field(at, NEIGHBOUR) != Words.NIL; at = field(at, NEIGHBOUR)) {
      if (field(at, INDEX) == index) {
        return field(at, ELEMENT);
      }
    }
    long body = field(version, BODY);
    return Words.isTermBlock(body)
        ? field(body, 1 + index)
        : byteIn(field(body, 1 + index / Long.BYTES), index);
  }

  /** The words that hold a string's bytes, found as by {@link #peek}. */
  long[] peekBytes(long version) {
    int body = Words.address(field(version, BODY));
    long[] words = memory.words();
    long[] bytes = Arrays.copyOfRange(words, body + 1, body + Layout.blockWords(words[body]));
    for (LongStack path = pathToCurrent(version); !path.isEmpty(); ) {
      long at = path.pop();
      exchangeByte(bytes, 0, (int) field(at, INDEX), field(at, ELEMENT));
    }
    return bytes;
  }

  /** Gives a private copy of the body the content of a version. */
  void applyDifferences(long version, long copy) {
    for (LongStack path = pathToCurrent(version); !path.isEmpty(); ) {
      long at = path.pop();
      exchange(copy, (int) field(at, INDEX), Words.black(field(at, ELEMENT)));
    }
  }

  /** Turns a block into the first version of a body, which is a copy of it. */
  void convert(long block, long copy) {
    long[] words = memory.words();
    int address = Words.address(block);
    int fields = Layout.blockWords(words[address]) - 1;
    words[address] = Words.termHeader(Words.STAND_IN_TYPE, fields);
    Arrays.fill(words, address + 1, address + 1 + fields, 0);
    words[address + NEIGHBOUR] = Words.NIL;
    memory.storeAt(address + BODY, Words.black(copy));
  }

  /** A new version that differs in one element or byte. */
  long update(long version, int index, long element) {
    long body = body(version);
    int address = cells.allocateBlock(HEADER, true);
    long[] words = memory.words();
    words[address] = HEADER;
    words[address + BODY] = body;
    words[address + NEIGHBOUR] = Words.NIL;
    words[address + INDEX] = 0;
    words[address + ELEMENT] = 0;
    long newest = Words.withAddress(body, address);
    supersede(version, newest, index, exchange(body, index, element));
    return newest;
  }

  /** Overwrites an element or byte of a plain dynamic block, and returns what was there. */
  long exchange(long block, int index, long element) {
    long[] words = memory.words();
    int first = Words.address(block) + 1;
    if (Words.isTermBlock(block)) {
      long old = words[first + index];
      memory.storeAt(first + index, element);
      return old;
    }
    return exchangeByte(words, first, index, element);
  }

  /** A byte of a string, from the word that holds it. */
  static int byteIn(long word, int index) {
    return (int) (word >>> shiftOf(index)) & 0xFF;
  }

  private static long exchangeByte(long[] words, int first, int index, long element) {
    int slot = first + index / Long.BYTES;
    long old = byteIn(words[slot], index);
    words[slot] ^= (old ^ (element & 0xFF)) << shiftOf(index);
    return old;
  }

  private static int shiftOf(int byteIndex) {
    return byteIndex % Long.BYTES * Byte.SIZE;
  }

  private LongStack pathToCurrent(long version) {
    LongStack path = new LongStack();
    for (long at = version; field(at, NEIGHBOUR) != Words.NIL; at = field(at, NEIGHBOUR)) {
      path.push(at);
    }
    return path;
  }

  /** Reverses the path to the current version, then walks back along it undoing each change. */
  private void makeCurrent(long version) {
    long body = field(version, BODY);
    long previous = Words.NIL;
    long current = version;
    while (field(current, NEIGHBOUR) != Words.NIL) {
      long next = field(current, NEIGHBOUR);
      setField(current, NEIGHBOUR, previous);
      previous = current;
      current = next;
    }
    while (previous != Words.NIL) {
      int index = (int) field(previous, INDEX);
      supersede(current, previous, index, exchange(body, index, field(previous, ELEMENT)));
      current = previous;
      previous = field(current, NEIGHBOUR);
    }
    setField(version, ELEMENT, 0);
  }

  private void supersede(long version, long neighbour, int index, long ownElement) {
    setField(version, NEIGHBOUR, neighbour);
    setField(version, INDEX, index);
    setField(version, ELEMENT, ownElement);
  }

  private long field(long version, int offset) {
    return memory.words()[Words.address(version) + offset];
  }

  private void setField(long version, int offset, long value) {
    memory.storeAt(Words.address(version) + offset, value);
  }
}
