package dev.clp.internal.heap.plan;

import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.roots.FieldRoot;
import dev.clp.internal.heap.roots.RememberedSet;
import dev.clp.internal.heap.roots.Roots;
import dev.clp.internal.heap.roots.TemporaryRing;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.heap.semistatic.SemiStaticVerifier;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.BitSet;

/**
 * Checks a heap's invariants by the plainest means, sharing only the {@link Layout} of objects with
 * the collectors, and naming each kind of root for itself. It walks dead cells too: they may be
 * stale roots, so they must be as sound as live ones.
 */
final class HeapVerifier {
  private final DynamicArea area;
  private final long semiStaticArea;
  private final SemiStaticVerifier semiStatic;
  private final Roots roots;
  private final long[] words;
  private final BitSet objectStarts = new BitSet();

  private HeapVerifier(DynamicArea area, SemiStaticArea semiStatic, Roots roots) {
    this.area = area;
    this.semiStaticArea = semiStatic.area();
    this.semiStatic = new SemiStaticVerifier(semiStatic);
    this.roots = roots;
    this.words = area.words();
  }

  /** Throws {@link IllegalStateException} at the first fault. */
  static void verify(DynamicArea area, SemiStaticArea semiStatic, Roots roots) {
    HeapVerifier verifier = new HeapVerifier(area, semiStatic, roots);
    verifier.checkBounds();
    verifier.findObjects();
    verifier.checkCells(verifier.checkRememberedSet());
    verifier.checkFields();
    verifier.checkRing();
    verifier.semiStatic.verify();
  }

  private void checkBounds() {
    if (area.base() > area.top() || area.top() > area.limit() || area.limit() > words.length) {
      throw fault("the base, top and limit are out of order");
    }
  }

  private void findObjects() {
    int address = 0;
    while (address < area.top()) {
      objectStarts.set(address);
      int size = Layout.objectWords(words[address]);
      if (size <= 0 || size > area.top() - address) {
        throw fault("the object at " + address + " runs past the top");
      }
      address += size;
    }
  }

  /** Returns the slots that a collection of the innermost scope would take as roots. */
  private BitSet checkRememberedSet() {
    RememberedSet references = roots.rememberedSet;
    BitSet listed = new BitSet();
    int previousStamp = 0;
    for (int entry = 0; entry < references.size(); entry++) {
      previousStamp = checkStamp(references.stamp(entry), previousStamp);
      if (previousStamp > area.base()) {
        listed.set(references.slot(entry));
      }
    }
    return listed;
  }

  private void checkCells(BitSet listedSlots) {
    for (int start = 0; start >= 0 && start < area.top(); ) {
      int next = objectStarts.nextSetBit(start + 1);
      int end = next < 0 ? area.top() : next;
      for (int slot = start + Layout.firstSlot(words[start]); slot < end; slot++) {
        if (!isSound(words[slot])) {
          throw fault("the word at " + slot + " is not a term or points to no object");
        }
        if (slot < area.base() && isYoung(words[slot]) && !listedSlots.get(slot)) {
          throw fault("the word at " + slot + " is a future reference that was not listed");
        }
      }
      start = next;
    }
  }

  private void checkFields() {
    int previousStamp = 0;
    for (int index = 0; index < roots.fields.size(); index++) {
      FieldRoot entry = roots.fields.entry(index);
      if (entry == null) {
        continue;
      }
      previousStamp = checkStamp(entry.stamp(), previousStamp);
      long value = entry.value();
      if (entry.index() != index) {
        throw fault("a root table entry has lost its place");
      }
      if (!isSound(value)) {
        throw fault("a @Term field is not a term or points to no object");
      }
      if (isYoung(value) && entry.stamp() <= area.base()) {
        throw fault("a @Term field was stored without its barrier");
      }
    }
  }

  private void checkRing() {
    TemporaryRing ring = roots.temporary;
    for (int index = 0; index < ring.liveWords(); index++) {
      long word = ring.ringWords()[index];
      if (!isSound(word) || (isYoung(word) && !ring.mayPointAbove(area.base()))) {
        throw fault("a temporary cell points to no object, or was stored without its barrier");
      }
    }
  }

  private int checkStamp(int stamp, int previous) {
    if (stamp < previous || stamp > area.top()) {
      throw fault("the stamps of the roots are out of order");
    }
    return stamp;
  }

  private boolean isSound(long word) {
    if (Words.pointsInto(word, semiStaticArea)) {
      return semiStatic.isSound(word);
    }
    if (!Words.pointsInto(word, area.area())) {
      return !Layout.isHeader(word);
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
    return Words.pointsInto(word, area.area()) && Words.address(word) >= area.base();
  }

  private IllegalStateException fault(String what) {
    return SemiStaticVerifier.fault(area.area(), what);
  }
}
