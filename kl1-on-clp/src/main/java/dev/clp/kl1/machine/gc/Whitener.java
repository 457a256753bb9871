package dev.clp.kl1.machine.gc;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.ClientCollection;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.mrb.Capabilities;
import dev.clp.kl1.machine.shoen.Contexts;
import dev.clp.kl1.machine.suspension.EagerRules;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.machine.term.Variables;
import dev.clp.kl1.machine.term.Versions;
import org.jspecify.annotations.Nullable;

/**
 * KL1's part of a whole-heap collection (Kimura and Chikayama, section 5.4). It points every
 * reference past the bound variables on its way, counts the references to each cell, and colours
 * them anew. clp then compacts as usual, and finds the bypassed variables dead. So are the goals of
 * aborted shoen, which are bypassed too.
 *
 * <p>Colours must be set both ways: a white pointer inside a shared structure may well have black
 * copies, and must not stay white when the structure turns white.
 *
 * <p>What cannot be seen or rewritten counts as shared: the targets of roots, and cells below the
 * floor. Java code may copy a black pointer without telling, so those in the machine's own records
 * and in native goals are never whitened.
 */
public final class Whitener implements ClientCollection.Pass {
  private static final int MAX_WHITE_VARIABLE_REFERENCES = 2;

  private final Memory memory;
  private final Store store;
  private final GoalRecords records;
  private final Contexts contexts;
  private final LostGoals lostGoals;
  private final @Nullable EagerRules eagerRules;
  private final boolean keepsBit;

  private int floor;
  private long runs;
  private long shortenedChains;
  private long whitenedPointers;

  public Whitener(
      Memory memory,
      Store store,
      GoalRecords records,
      Contexts contexts,
      Capabilities capabilities,
      LostGoals lostGoals,
      @Nullable EagerRules eagerRules) {
    this.memory = memory;
    this.store = store;
    this.records = records;
    this.contexts = contexts;
    this.keepsBit = capabilities.keepsBit();
    this.lostGoals = lostGoals;
    this.eagerRules = eagerRules;
  }

  public long runs() {
    return runs;
  }

  public long shortenedChains() {
    return shortenedChains;
  }

  public long whitenedPointers() {
    return whitenedPointers;
  }

  @Override
  public void run(int floor, LongStack roots) {
    this.floor = floor;
    ReferenceCounts counts;
    try {
      counts = shortenAndCount(roots);
    } catch (OutOfMemoryError e) {
      // A shortened reference has the colour of its path, so the heap is sound as it is.
      return;
    }
    runs++;
    if (keepsBit) {
      for (int cell = counts.next(floor); cell >= 0; cell = counts.next(cell + 1)) {
        recolourSlots(cell, counts);
      }
    }
  }

  private ReferenceCounts shortenAndCount(LongStack roots) {
    ReferenceCounts counts = new ReferenceCounts(floor, memory.top());
    Counting counting = new Counting(counts);
    for (int i = 0; i < roots.size(); i++) {
      counting.markFrom(roots.get(i));
    }
    // The references of the goals that this keeps must be counted, or their data might turn white.
    lostGoals.afterCounting(floor, counting);
    return counts;
  }

  private void scan(ReferenceCounts counts, LongStack unscanned) {
    long[] words = memory.words();
    boolean hasDeadGoals = contexts.mayHaveDeadRecords();
    while (!unscanned.isEmpty()) {
      int cell = (int) unscanned.pop();
      for (int slot = lastSlot(cell); slot >= firstSlot(cell); slot--) {
        if (Words.isVariable(words[slot])) {
          shorten(slot);
        } else if (hasDeadGoals) {
          words[slot] = skipDeadGoals(words[slot]);
        }
        count(words[slot], counts, unscanned);
      }
    }
  }

  private void shorten(int slot) {
    long[] words = memory.words();
    long value = store.deref(words[slot]);
    if (value != words[slot]) {
      words[slot] = value;
      shortenedChains++;
    }
  }

  /**
   * The first of a chain of goals and hooks that is not a dead goal; any other word as it is. A
   * goal that a ticket holds has no successor, so the ticket is left empty. Nothing lists suspended
   * goals, so this is what frees one that waits for a variable which stays alive and unbound.
   */
  private long skipDeadGoals(long word) {
    long rest = word;
    while (Words.isTermBlock(rest) && isDynamic(rest) && isDeadGoal(rest)) {
      rest = records.link(rest);
    }
    return rest;
  }

  private boolean isDeadGoal(long block) {
    return records.isAt(Words.address(block))
        && Words.isInteger(records.contextWord(block))
        && contexts.isDead(records.contextWord(block));
  }

  private void count(long word, ReferenceCounts counts, LongStack unscanned) {
    if (isDynamic(word) && Words.address(word) >= floor && counts.add(Words.address(word))) {
      unscanned.push(Words.address(word));
    }
  }

  private void recolourSlots(int cell, ReferenceCounts counts) {
    long[] words = memory.words();
    if (eagerRules != null && words[cell] == Variables.UNBOUND) {
      eagerRules.recount(Words.variablePointer(memory.area(), cell), counts.get(cell));
    }
    boolean mayWhiten = isOwnedByKl1(cell);
    for (int slot = firstSlot(cell), last = lastSlot(cell); slot <= last; slot++) {
      long pointer = words[slot];
      if (!isDynamic(pointer) || isRecord(pointer)) {
        continue;
      }
      if (isShared(pointer, counts)) {
        words[slot] = Words.black(pointer);
      } else if (mayWhiten && !Words.isWhite(pointer)) {
        words[slot] = whitened(pointer);
        whitenedPointers += Words.isWhite(words[slot]) ? 1 : 0;
      }
    }
  }

  private boolean isShared(long pointer, ReferenceCounts counts) {
    int address = Words.address(pointer);
    int allowed = Words.isVariable(pointer) ? MAX_WHITE_VARIABLE_REFERENCES : 1;
    return address < floor || counts.get(address) > allowed;
  }

  /** All versions lead to the current one, so with one reference it is the only one left. */
  private long whitened(long pointer) {
    long[] words = memory.words();
    int address = Words.address(pointer);
    if (Words.isPair(pointer) || !Versions.isVersion(words[address])) {
      return Words.white(pointer);
    }
    long body = Versions.bodyIfCurrent(words, pointer);
    return body != Words.NIL && Words.address(body) >= floor ? Words.white(body) : pointer;
  }

  private boolean isOwnedByKl1(int cell) {
    long firstWord = memory.words()[cell];
    if (!Words.isTermHeader(firstWord)) {
      return true;
    }
    return Terms.isGoal(firstWord)
        ? records.kindOf(records.at(cell)).nativeCode() == null
        : Terms.isData(firstWord) && !Versions.isVersion(firstWord);
  }

  private boolean isRecord(long pointer) {
    return !Words.isPair(pointer) && !Terms.isData(memory.words()[Words.address(pointer)]);
  }

  private boolean isDynamic(long word) {
    return Words.pointsInto(word, memory.area());
  }

  private int firstSlot(int cell) {
    return cell + Layout.firstSlot(memory.words()[cell]);
  }

  private int lastSlot(int cell) {
    return cell + Layout.objectWords(memory.words()[cell]) - 1;
  }

  /** The counts as marks, where each new root stands for many references. */
  private final class Counting implements ClientCollection.Marks {
    private final ReferenceCounts counts;
    private final LongStack unscanned = new LongStack();

    Counting(ReferenceCounts counts) {
      this.counts = counts;
    }

    @Override
    public boolean isMarked(int address) {
      return counts.get(address) > 0;
    }

    @Override
    public int nextMarked(int address) {
      return counts.next(address);
    }

    @Override
    public void markFrom(long root) {
      long target = isDynamic(root) ? store.deref(root) : Words.NIL;
      for (int reference = 0; reference < ReferenceCounts.MANY; reference++) {
        count(target, counts, unscanned);
      }
      scan(counts, unscanned);
    }
  }
}
