package dev.clp.kl1.machine.gc;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.mrb.Cells;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.machine.term.Variables;
import dev.clp.kl1.machine.term.Versions;

/**
 * Proves by traversal that the heap obeys figures 2 to 4 of Kimura and Chikayama. A path is white
 * if all its pointers are, starting at a goal or a root.
 *
 * <ul>
 *   <li>A structure with a white path has no other path.
 *   <li>An unbound variable has at most two white paths, and no black one beside two.
 *   <li>A variable that was bound through a white path and still has one has no other path. If it
 *       was bound through a black path, its value is black.
 *   <li>No path leads to a reclaimed cell, and no white one to a version or a constant.
 *   <li>With free lists, a white pointer to a variable starts a white path even in a shared
 *       structure, because the first reader of that slot may reclaim the variable.
 * </ul>
 *
 * <p>It shares no code with {@link Whitener}, which it checks too.
 */
public final class MrbChecker {
  /** A check is due after every reduction up to this many live cells, and rarer in proportion. */
  private static final int CELLS_PER_REDUCTION = 256;

  // A cell's paths are counted in one byte, each colour up to the most that a rule tells apart.
  private static final int MOST_PATHS = 3;
  private static final int WHITE_PATH = MOST_PATHS + 1;

  private final Memory memory;
  private final boolean recycles;
  private final LongStack pending = new LongStack();
  private final LongStack visited = new LongStack();
  private byte[] pathsByAddress = new byte[0];
  private int reductionsToSkip;
  private long checks;

  public MrbChecker(Memory memory, boolean recycles) {
    this.memory = memory;
    this.recycles = recycles;
  }

  public long checks() {
    return checks;
  }

  /** To be asked once between any two reductions. */
  public boolean isDue() {
    return reductionsToSkip-- <= 0;
  }

  /** Throws {@link ProgramFailure} at the first fault. */
  public void check(LongStack roots) {
    checks++;
    while (!visited.isEmpty()) {
      pathsByAddress[(int) visited.pop()] = 0;
    }
    if (pathsByAddress.length < memory.words().length) {
      pathsByAddress = new byte[memory.words().length];
    }
    pending.clear();
    for (int i = 0; i < roots.size(); i++) {
      follow(roots.get(i), true);
    }
    while (!pending.isEmpty()) {
      visit(pending.pop());
    }
    reductionsToSkip = visited.size() / CELLS_PER_REDUCTION;
  }

  private void follow(long word, boolean pathIsWhite) {
    if (Cells.isReclaimed(word) || word == Words.POISON) {
      throw fault("a path leads to a reclaimed cell");
    }
    if (Words.pointsInto(word, memory.area())) {
      pending.push(pathIsWhite ? word : Words.black(word));
    } else if (Words.isPointer(word) && Words.isWhite(word)) {
      throw fault("a white pointer leads to a constant");
    }
  }

  private void visit(long pointer) {
    int address = Words.address(pointer);
    int before = pathsByAddress[address];
    int white = Math.min(MOST_PATHS, before / WHITE_PATH + (Words.isWhite(pointer) ? 1 : 0));
    int black = Math.min(MOST_PATHS, before % WHITE_PATH + (Words.isWhite(pointer) ? 0 : 1));
    pathsByAddress[address] = (byte) (white * WHITE_PATH + black);
    if (before == 0) {
      visited.push(address);
    }
    if (Words.isVariable(pointer)) {
      checkVariable(pointer, white, black);
    } else if (white > 0) {
      checkWhiteStructure(pointer, white + black);
    }
    if (before == 0) {
      followSlots(pointer);
    }
  }

  private void checkVariable(long variable, long white, long black) {
    long value = Variables.value(memory.words(), variable);
    if (value == Variables.UNBOUND) {
      if (white > 2 || (white == 2 && black > 0)) {
        throw fault("an unbound variable has two white paths and a third path");
      }
    } else if (Variables.hasWhiteBinder(memory.words(), variable)) {
      if (white > 0 && white + black > 1) {
        throw fault("a variable bound through a white path has a white reader and another");
      }
    } else if (Words.isPointer(value) && Words.isWhite(value)) {
      throw fault("a variable bound through a black path has a white value");
    }
  }

  private void checkWhiteStructure(long pointer, long paths) {
    long first = memory.words()[Words.address(pointer)];
    boolean isList = Words.isCons(pointer);
    if (!isList && Versions.isVersion(first)) {
      throw fault("a white path leads to a version of a shared vector or string");
    }
    if (paths > 1 && (isList || Terms.isData(first))) {
      throw fault("a " + (isList ? "list cell" : "structure") + " has a white path and another");
    }
  }

  private void followSlots(long pointer) {
    long[] words = memory.words();
    int address = Words.address(pointer);
    long first = words[address];
    if (Words.isVariable(pointer)) {
      follow(Variables.waiters(words, pointer), Words.isWhite(pointer));
      follow(first, Words.isWhite(pointer));
    } else if (Words.isCons(pointer)) {
      followElement(words[address + 1], Words.isWhite(pointer));
      followElement(first, Words.isWhite(pointer));
    } else {
      // A goal owns its arguments, however many variables it waits for.
      boolean pathIsWhite = Words.isWhite(pointer) || Terms.isGoal(first);
      for (int offset = Layout.blockWords(first) - 1; offset >= Layout.firstSlot(first); offset--) {
        followElement(words[address + offset], pathIsWhite);
      }
    }
  }

  private void followElement(long word, boolean pathIsWhite) {
    follow(word, pathIsWhite || (recycles && Words.isVariable(word)));
  }

  private ProgramFailure fault(String what) {
    return new ProgramFailure("MRB check " + checks + " failed: " + what);
  }
}
