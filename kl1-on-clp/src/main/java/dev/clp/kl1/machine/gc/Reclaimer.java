package dev.clp.kl1.machine.gc;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.mrb.Cells;
import dev.clp.kl1.machine.mrb.Ledger.Cause;
import dev.clp.kl1.machine.suspension.EagerRules;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.machine.term.Variables;
import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/** The {@code collect} instructions (Kimura and Chikayama, section 5.3.2). */
public final class Reclaimer {
  private final Memory memory;
  private final Variables variables;
  private final Cells cells;
  private final @Nullable EagerRules eagerRules;
  private final LongStack pending = new LongStack();

  public Reclaimer(
      Memory memory, Variables variables, Cells cells, @Nullable EagerRules eagerRules) {
    this.eagerRules = eagerRules;
    this.memory = memory;
    this.variables = variables;
    this.cells = cells;
  }

  /** Gives up a list cell, if it is white. */
  public void collectList(long list) {
    if (Words.isWhite(list)) {
      cells.releasePair(Words.address(list), Cause.COLLECT_LIST);
    }
  }

  /** Gives up a functor or vector, if it is white. */
  public void collectVector(long block) {
    if (Words.isWhite(block)) {
      cells.releaseBlock(Words.address(block), Cause.COLLECT_VECTOR);
    }
  }

  /** Gives up all that is reached from a term by white pointers alone, in the clause at a place. */
  public void collectValue(long term, @Nullable Position place) {
    if (isWhitePointer(term)) {
      if (eagerRules == null) {
        collectTree(term);
      } else {
        eagerRules.at(place);
        collectTree(term);
        eagerRules.tellFindings();
      }
    }
  }

  private void collectTree(long root) {
    long[] words = memory.words();
    pending.push(root);
    while (!pending.isEmpty()) {
      long pointer = pending.pop();
      int address = Words.address(pointer);
      if (Words.isCons(pointer)) {
        follow(words[address + 1]);
        follow(words[address]);
        cells.releasePair(address, Cause.COLLECT_VALUE);
      } else if (!Words.isVariable(pointer)) {
        collectBlock(words, address);
      } else if (variables.wasBoundThroughWhite(pointer)) {
        follow(Variables.value(words, pointer));
        cells.releasePair(address, Cause.COLLECT_VALUE);
      } else if (eagerRules != null && Variables.value(words, pointer) == Variables.UNBOUND) {
        eagerRules.collect(pointer);
      }
    }
  }

  private void collectBlock(long[] words, int address) {
    long header = words[address];
    if (!Terms.isData(header)) {
      return;
    }
    for (int offset = Layout.blockWords(header) - 1; offset >= Layout.firstSlot(header); offset--) {
      follow(words[address + offset]);
    }
    cells.releaseBlock(address, Cause.COLLECT_VALUE);
  }

  private void follow(long word) {
    if (isWhitePointer(word)) {
      pending.push(word);
    }
  }

  private static boolean isWhitePointer(long word) {
    return Words.isPointer(word) && Words.isWhite(word);
  }
}
