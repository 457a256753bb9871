package dev.clp.internal.heap;

import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.BitSet;

/**
 * Checks a heap's invariants by the plainest means, sharing no code with the collectors. It walks
 * dead cells too: they may be stale roots, so they must be as sound as live ones.
 */
final class HeapVerifier {
  private final Memory memory;
  private final long[] words;
  private final BitSet objectStarts = new BitSet();

  private HeapVerifier(Memory memory) {
    this.memory = memory;
    this.words = memory.words;
  }

  /** Throws {@link IllegalStateException} at the first fault. */
  static void verify(Memory memory) {
    HeapVerifier verifier = new HeapVerifier(memory);
    verifier.checkBounds();
    verifier.findObjects();
    verifier.checkCells(verifier.checkFutureReferences());
    verifier.checkRootTable();
    verifier.checkRing();
    new SemiStaticVerifier(memory).verify();
  }

  private void checkBounds() {
    if (memory.base() > memory.top || memory.top > memory.limit || memory.limit > words.length) {
      throw fault("the base, top and limit are out of order");
    }
  }

  private void findObjects() {
    int address = 0;
    while (address < memory.top) {
      objectStarts.set(address);
      int size = isHeader(words[address]) ? Layout.blockWords(words[address]) : Words.PAIR_WORDS;
      if (size <= 0 || size > memory.top - address) {
        throw fault("the object at " + address + " runs past the top");
      }
      address += size;
    }
  }

  /** Returns the slots that a collection of the innermost scope would take as roots. */
  private BitSet checkFutureReferences() {
    FutureReferences references = memory.futureReferences;
    BitSet listed = new BitSet();
    int previousStamp = 0;
    for (int entry = 0; entry < references.size(); entry++) {
      previousStamp = checkStamp(references.stamp(entry), previousStamp);
      if (previousStamp > memory.base()) {
        listed.set(references.slot(entry));
      }
    }
    return listed;
  }

  private void checkCells(BitSet listedSlots) {
    for (int start = 0; start >= 0 && start < memory.top; ) {
      int next = objectStarts.nextSetBit(start + 1);
      int end = next < 0 ? memory.top : next;
      if (!Words.isByteHeader(words[start])) {
        for (int slot = Words.isTermHeader(words[start]) ? start + 1 : start; slot < end; slot++) {
          if (!isSound(words[slot])) {
            throw fault("the word at " + slot + " is not a term or points to no object");
          }
          if (slot < memory.base() && isYoung(words[slot]) && !listedSlots.get(slot)) {
            throw fault("the word at " + slot + " is a future reference that was not listed");
          }
        }
      }
      start = next;
    }
  }

  private void checkRootTable() {
    int previousStamp = 0;
    for (int index = 0; index < memory.rootTable.size(); index++) {
      FieldEntry entry = memory.rootTable.entry(index);
      if (entry == null) {
        continue;
      }
      previousStamp = checkStamp(entry.stamp, previousStamp);
      long value = RootTable.valueOf(entry);
      if (entry.index != index) {
        throw fault("a root table entry has lost its place");
      }
      if (!isSound(value)) {
        throw fault("a @Term field is not a term or points to no object");
      }
      if (isYoung(value) && entry.stamp <= memory.base()) {
        throw fault("a @Term field was stored without its barrier");
      }
    }
  }

  private void checkRing() {
    TemporaryRing ring = memory.temporary;
    for (int index = 0; index < ring.filledWords(); index++) {
      long word = ring.words()[index];
      if (!isSound(word) || (isYoung(word) && !ring.mayPointAbove(memory.base()))) {
        throw fault("a temporary cell points to no object, or was stored without its barrier");
      }
    }
  }

  private int checkStamp(int stamp, int previous) {
    if (stamp < previous || stamp > memory.top) {
      throw fault("the stamps of the roots are out of order");
    }
    return stamp;
  }

  private boolean isSound(long word) {
    if (Words.pointsInto(word, memory.semiStatic.area())) {
      return SemiStaticVerifier.isSound(word, memory.semiStatic);
    }
    if (!Words.pointsInto(word, memory.area())) {
      return !isHeader(word);
    }
    int address = Words.address(word);
    if (address < 0 || !objectStarts.get(address)) {
      return false;
    }
    long first = words[address];
    if (Words.isTermHeader(first) && Words.blockType(first) == Words.STAND_IN_TYPE) {
      return !Words.isPair(word);
    }
    return Words.isTermBlock(word) == Words.isTermHeader(first)
        && Words.isByteBlock(word) == Words.isByteHeader(first);
  }

  private boolean isYoung(long word) {
    return Words.pointsInto(word, memory.area()) && Words.address(word) >= memory.base();
  }

  static boolean isHeader(long word) {
    return Words.isTermHeader(word) || Words.isByteHeader(word);
  }

  private IllegalStateException fault(String what) {
    return fault(memory, what);
  }

  static IllegalStateException fault(Memory memory, String what) {
    return new IllegalStateException("The clp heap " + memory.id() + " is damaged: " + what + ".");
  }
}
