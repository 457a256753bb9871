package dev.clp.kl1.machine.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;

/**
 * The terms that hold no terms: strings, floats that do not fit a word, and modules and predicates
 * as data. All are equal if their bytes are. A module holds its name's atom; a predicate those of
 * its module and name, and its arity.
 */
public record ByteBlocks(Memory memory, Store store) {
  private static final long MODULE_HEADER = Words.byteHeader(Words.FIRST_CLIENT_TYPE, Long.BYTES);
  private static final long PREDICATE_HEADER =
      Words.byteHeader(Words.FIRST_CLIENT_TYPE + 1, 3 * Long.BYTES);
  private static final long REAL_HEADER = Words.byteHeader(Words.REAL_TYPE, Double.BYTES);

  /** A new string, from bytes that are held one to a character. */
  public long string(CharSequence bytes) {
    return allocate(stringWords(bytes));
  }

  public long real(double value) {
    if (Reals.fitsInWord(value)) {
      return Reals.encode(value);
    }
    memory.noteBoxedReal();
    return allocate(realWords(value));
  }

  public long module(long name) {
    return allocate(new long[] {MODULE_HEADER, name});
  }

  public long predicate(long module, long name, int arity) {
    return allocate(new long[] {PREDICATE_HEADER, module, name, arity});
  }

  public boolean isModule(long term) {
    return Words.isByteBlock(term) && memory.load(term, 0) == MODULE_HEADER;
  }

  public boolean isPredicate(long term) {
    return Words.isByteBlock(term) && memory.load(term, 0) == PREDICATE_HEADER;
  }

  /** The atom that names a module, or the module of a predicate. */
  public long moduleName(long code) {
    return memory.load(code, 1);
  }

  public long predicateName(long predicate) {
    return memory.load(predicate, 2);
  }

  public int arity(long predicate) {
    return (int) memory.load(predicate, 3);
  }

  public PredicateId idOf(long predicate) {
    return new PredicateId(
        Terms.atomName(moduleName(predicate)),
        Terms.atomName(predicateName(predicate)),
        arity(predicate));
  }

  static long[] stringWords(CharSequence bytes) {
    long header = Words.byteHeader(Words.LATIN1_TYPE, bytes.length());
    long[] block = new long[Layout.blockWords(header)];
    block[0] = header;
    for (int i = 0; i < bytes.length(); i++) {
      block[1 + i / Long.BYTES] |= (long) bytes.charAt(i) << (i % Long.BYTES * Byte.SIZE);
    }
    return block;
  }

  static long[] realWords(double value) {
    return new long[] {REAL_HEADER, Double.doubleToRawLongBits(value)};
  }

  static long[] codeWords(Node.Code code) {
    long module = Terms.atom(code.module());
    String name = code.name();
    return name == null
        ? new long[] {MODULE_HEADER, module}
        : new long[] {PREDICATE_HEADER, module, Terms.atom(name), code.arity()};
  }

  private long allocate(long[] block) {
    long pointer = store.newByteBlock(block[0]);
    System.arraycopy(block, 0, memory.words(), Words.address(pointer), block.length);
    return pointer;
  }
}
