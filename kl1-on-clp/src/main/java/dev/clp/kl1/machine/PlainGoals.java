package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/**
 * The commonest cases of the {@link Scheduler}, for an engine that holds the heap's words and top.
 * They apply only while {@link #arePlain}, and store pointers only in cells of the running time
 * slice, so need no barrier.
 */
public final class PlainGoals {
  private static final int LINK = 1 + Scheduler.LINK;
  private static final int CONTEXT = 1 + Scheduler.CONTEXT;
  private static final int FIRST_ARGUMENT = 1 + Scheduler.FIRST_ARGUMENT;

  private final Scheduler scheduler;
  private final Suspensions suspensions;
  private final ReadyGoals ready;
  private final WaitCensus census;
  private final GoalKind[] kinds;
  private final boolean recycles;
  private final long newVariable;
  private final long newGoal;

  /** All kinds of goal must have been defined. */
  public PlainGoals(Machine machine) {
    long area = Memory.current().area();
    this.scheduler = machine.scheduler();
    this.suspensions = scheduler.suspended();
    this.ready = scheduler.ready();
    this.census = scheduler.census();
    this.kinds = scheduler.kinds().toArray(new GoalKind[0]);
    this.recycles = machine.mrbMode() == MrbMode.FULL;
    this.newVariable = Store.colour(Words.variablePointer(area, 0), machine.mrbMode());
    this.newGoal = Store.colour(Words.termBlockPointer(area, 0), machine.mrbMode());
  }

  /** Whether there are no free lists, shoen, random schedule or generators. */
  public boolean arePlain() {
    return !recycles && scheduler.isPlain();
  }

  /** Whether a goal from {@link #wake} must run now, after so many more reductions. */
  public boolean isWokenDue(int reductions) {
    return ready.isBatchOver(reductions);
  }

  public boolean hasReadyGoal() {
    return !ready.isEmpty();
  }

  public int nextKindNumber(long[] words) {
    return Terms.goalKindNumber(words[Words.address(ready.top)]);
  }

  /** Takes the next ready goal, and returns the address of its first argument. */
  public int pop(long[] words) {
    int address = Words.address(ready.top);
    ready.top = words[address + LINK];
    words[address + LINK] = Words.NIL;
    return address + FIRST_ARGUMENT;
  }

  /** Links one goal after another. This and {@link #push} apply to any goals of the slice. */
  public void chain(long[] words, long previous, long goal) {
    words[Words.address(previous) + LINK] = goal;
  }

  /** Pushes chained goals, so that the first is on top. */
  public void push(long[] words, long first, long last) {
    words[Words.address(last) + LINK] = ready.top;
    ready.top = first;
  }

  /** Suspends a new record on an unwatched variable of the slice. */
  public void suspend(long[] words, int kindNumber, long goal, long variable) {
    suspensions.count(kinds[kindNumber]);
    words[Words.address(goal) + CONTEXT] = ~ready.priority();
    words[Words.address(variable) + Store.WAITERS] = goal;
  }

  /**
   * Wakes the waiter of a variable that is about to be bound, if that is a single goal of the slice
   * and of the running priority. Returns the goal, which the caller must push, or else NIL.
   */
  public long wake(long[] words, int base, long variable) {
    long goal = words[Words.address(variable) + Store.WAITERS];
    int address = Words.address(goal);
    if (!Words.isTermBlock(goal) || address < base) {
      return Words.NIL;
    }
    long header = words[address];
    if (!Terms.isGoal(header)
        || words[address + LINK] != Words.NIL
        || words[address + CONTEXT] != ~ready.priority()) {
      return Words.NIL;
    }
    kinds[Terms.goalKindNumber(header)].waiting--;
    census.noteYoungEnd();
    words[address + CONTEXT] = 0;
    return goal;
  }

  /** Makes a variable in two free words. */
  public long newVariable(long[] words, int address) {
    RawCells.initializeVariable(words, address);
    return Words.withAddress(newVariable, address);
  }

  /** The size of a kind's records. */
  public static int recordWords(GoalKind kind) {
    return FIRST_ARGUMENT + kind.arity();
  }

  /** Makes a record in free words. The caller must fill in the arguments. */
  public long newRecord(long[] words, int address, GoalKind kind) {
    words[address] = kind.header;
    words[address + LINK] = Words.NIL;
    words[address + CONTEXT] = 0;
    return Words.withAddress(newGoal, address);
  }
}
