package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.SharingDetector;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies a tree of conses to dynamic cells, replacing the parts that a rule picks. */
final class TreeRewriter {
  /** The rule's answer for a part that it does not replace. No term is this word. */
  static final long DESCEND = Words.marker(1, 0);

  private final Memory memory;
  private final LongUnaryOperator rule;

  /** New conses that still hold their originals' parts. */
  private final LongStack unfinished = new LongStack();

  private @Nullable SharingDetector detector;

  /** The copy of each cons, kept from the moment that the tree is known to be shared. */
  private @Nullable LongMap copies;

  TreeRewriter(Memory memory, LongUnaryOperator rule) {
    this.memory = memory;
    this.rule = rule;
  }

  /** Takes linear time on any graph. */
  long rewriteShared(long tree) {
    detector = new SharingDetector();
    return rewriteUnfolded(tree);
  }

  /** The tree must have no cycle. */
  long rewriteUnfolded(long tree) {
    long result = start(tree);
    while (!unfinished.isEmpty()) {
      long cell = unfinished.pop();
      memory.initialize(cell, 1, start(cdr(cell, memory)));
      memory.initialize(cell, 0, start(car(cell, memory)));
    }
    return result;
  }

  private long start(long part) {
    long replacement = rule.applyAsLong(part);
    if (replacement != DESCEND || !Words.isCons(part)) {
      return replacement == DESCEND ? part : replacement;
    }
    if (copies != null && copies.containsKey(part)) {
      return copies.get(part, NIL);
    }
    long copy = memory.cons(car(part, memory), cdr(part, memory));
    unfinished.push(copy);
    if (copies != null) {
      copies.put(part, copy);
    } else if (detector != null && detector.repeats(part, Words.PAIR_WORDS)) {
      copies = new LongMap();
    }
    return copy;
  }
}
