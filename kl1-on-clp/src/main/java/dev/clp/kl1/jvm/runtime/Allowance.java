package dev.clp.kl1.jvm.runtime;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.Reductions;
import dev.clp.kl1.machine.term.Variables;

/**
 * The reductions and the heap that compiled code may use without asking. A unit of fuel stands for
 * one reduction and for room to allocate in it, so a loop tests nothing else. It is the part of the
 * {@link Context} that loops touch, and a superclass so that they reach it without another load.
 *
 * <p>Compiled code bumps a copy of the heap's top, which must be {@linkplain #flush flushed} before
 * the machine allocates or stores a pointer.
 */
public abstract class Allowance {
  /** The heap has room for so many words for each unit of fuel. */
  public static final int WORDS_PER_REDUCTION = 16;

  /** More than any clause allocates, or any goal record takes, after one look at the limit. */
  private static final int SLACK_WORDS = 1024;

  private static final int MAX_FUEL = 2048;

  /** A time slice has room for at least this many grants of fuel, and may overrun by one. */
  private static final int GRANTS_IN_SLICE = 4;

  /** Where slices are over at once, to stress or check the heap, all short runs are tried. */
  private static final int MAX_CHECKED_FUEL = 23;

  public long[] words;
  public int top;

  /** Where the time slice's cells begin. */
  public int base;

  /** Variables from here up need neither the barrier nor, there being no other worker, care. */
  int ownFrom;

  boolean isShared;

  /** The reductions that may still begin. */
  public int fuel;

  final Machine machine;
  final Memory memory = Memory.current();
  final Reductions reductions;

  /** Up to this top there is room for a whole grant of fuel, and the slack. */
  int limit;

  long sliceEnd;

  /** The top at which a built-in's allocation ends the run before its fuel does. */
  long overrunAt;

  boolean isStopped;

  /** A pointer to a new variable, all but its address. */
  private final long freshVariable;

  private int fuelPerGrant;
  private int granted;

  /** The fuel that {@link #stop} has taken away. */
  private int withheld;

  private int checkedRuns;

  Allowance(Machine machine) {
    this.machine = machine;
    this.reductions = machine.reductions();
    this.words = memory.words();
    this.freshVariable = machine.capabilities().fresh(Words.variablePointer(memory.area(), 0));
  }

  /** To be called each time that the engine is. */
  public final void beginSlice() {
    base = memory.base();
    sliceEnd = machine.sliceBounds().pauseAt();
    isShared = machine.store().sharedWords().isShared();
    ownFrom = isShared ? Integer.MAX_VALUE : base;
    int grant = machine.sliceBounds().plannedWords() / (GRANTS_IN_SLICE * WORDS_PER_REDUCTION);
    checkedRuns = checkedRuns % MAX_CHECKED_FUEL + 1;
    fuelPerGrant = grant > 0 ? Math.min(grant, MAX_FUEL) : checkedRuns;
    overrunAt = Math.max(sliceEnd, memory.top()) + (long) fuelPerGrant * WORDS_PER_REDUCTION;
  }

  /** Lets no further reduction begin until the Java stack is empty. */
  public final void stop() {
    withheld += fuel;
    fuel = 0;
    isStopped = true;
  }

  final void resume() {
    fuel += withheld;
    withheld = 0;
    isStopped = false;
  }

  /** Grants at least one reduction. The last grant must have been counted. */
  final void grantFuel() {
    loadHeap();
    isStopped = false;
    granted = (int) Math.max(1, Math.min(fuelPerGrant, reductions.allowance()));
    fuel = granted;
  }

  /** Tells the machine of the fuel that was used, returns that, and drops the rest. */
  final int countReductions() {
    int used = granted - fuel - withheld;
    reductions.add(used);
    granted = 0;
    fuel = 0;
    withheld = 0;
    return used;
  }

  /** Makes a variable in words that a look at the limit has provided. */
  final long newVariable() {
    int address = allocate(Words.PAIR_WORDS);
    Variables.initialize(words, address);
    return freshVariable | address;
  }

  /** Takes words that a look at the limit has provided. */
  final int allocate(int wordCount) {
    top += wordCount;
    return top - wordCount;
  }

  final void flush() {
    memory.raiseTop(top);
  }

  final void loadHeap() {
    limit = memory.reserve(fuelPerGrant * WORDS_PER_REDUCTION + SLACK_WORDS);
    top = memory.top();
    // A store of a reference costs Java's collector a barrier, and the array is rarely replaced.
    if (words != memory.words()) {
      words = memory.words();
    }
  }
}
