package dev.clp.kl1.machine.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.term.Anchors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A group of goals that are stopped, limited and aborted together (Hirano et al., sections 1.4 and
 * 2.3). The root stands for the goals outside all shoen. The shoen tree changes the state.
 */
public final class Shoen {
  /** Where the events of a shoen go. These methods may bind variables and start goals. */
  public interface Observer {
    /** A goal cannot run, because this shoen's budget is spent. Told for each such goal. */
    void exhausted();

    /** The last goal has finished. */
    void terminated();

    /** The running goal, which is in this shoen or below it, has failed or raised an exception. */
    void exception(int code, long information);

    /** Goals in this shoen or below it will wait for ever. Any goal may be running, or none. */
    void deadlock(long information);
  }

  /** The priorities that a shoen's goals may have, both ends included. */
  public record Range(long lowest, long highest) {
    /** The rate that stands for the whole of a range. */
    public static final int FULL_RATE = 4096;

    /** The priority that lies a rate's share of the way up. */
    public long atRate(long rate) {
      long span = highest - lowest;
      return lowest + span / FULL_RATE * rate + span % FULL_RATE * rate / FULL_RATE;
    }

    /** The priority that lies a rate's share of the way from another to the top or the bottom. */
    public long relativeTo(long priority, long rate) {
      return rate >= 0
          ? new Range(priority, Math.max(priority, highest)).atRate(rate)
          : new Range(lowest, priority).atRate(FULL_RATE + rate);
    }
  }

  static final long UNLIMITED = Words.MAX_INTEGER;

  final @Nullable Shoen parent;

  /** Null for the root, which never terminates and takes no exception. */
  final @Nullable Observer observer;

  final long tag;
  final Set<Shoen> children = new LinkedHashSet<>();
  final Set<GoalContext> contexts = new LinkedHashSet<>();
  final Set<Runnable> cleanups = new LinkedHashSet<>();

  /** Its own unfinished records, less the suspended ones that may wait for ever. */
  long goals;

  boolean isStopped;
  boolean hasEnded;

  /** The anchor of the ready goals that this shoen keeps from running, the latest first. */
  int heldSlot = Anchors.NO_SLOT;

  /** The reductions that it and its descendants may take in all, and have been charged with. */
  long allowed = UNLIMITED;

  long used;

  // These hold only while it is entered: while it or a descendant is the current shoen.
  boolean isEntered;
  long enteredAt;

  /** When the first budget between here and the root will be spent, and whose that is. */
  long deadline = Long.MAX_VALUE;

  Shoen limiter = this;

  /** A stopped shoen between here and the root, if there is one. */
  @Nullable Shoen stopper;

  private final long number;
  private final Range range;

  Shoen(long number, @Nullable Shoen parent, Range range, long tag, @Nullable Observer observer) {
    this.number = number;
    this.parent = parent;
    this.range = range;
    this.tag = tag;
    this.observer = observer;
  }

  static Shoen newRoot() {
    return new Shoen(0, null, new Range(0, ReadyGoals.INITIAL_PRIORITY), 0, null);
  }

  /** Shoen are numbered as they are made. The root is 0. */
  public long number() {
    return number;
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** Those that have not ended, oldest first. */
  public List<Shoen> children() {
    return List.copyOf(children);
  }

  /** That of the nearest shoen, from this one up, whose tag has a bit of the given one. */
  public @Nullable Observer handlerOf(long wantedTag) {
    for (Shoen shoen = this; shoen != null; shoen = shoen.parent) {
      if ((shoen.tag & wantedTag) != 0) {
        return shoen.observer;
      }
    }
    return null;
  }

  public Range range() {
    return range;
  }

  /** How many goal records must finish before it terminates. The root's are not all counted. */
  public long goals() {
    return goals;
  }

  public boolean isStopped() {
    return isStopped;
  }

  /** Whether it has terminated or been aborted. */
  public boolean hasEnded() {
    return hasEnded;
  }

  /** Has something that one of its goals holds outside the heap given up when the shoen ends. */
  public void addCleanup(Runnable cleanup) {
    if (!isRoot()) {
      cleanups.add(cleanup);
    }
  }

  public void removeCleanup(Runnable cleanup) {
    cleanups.remove(cleanup);
  }

  /** The nearest priority that its goals may have. */
  public long confine(long priority) {
    return isRoot() ? priority : Math.max(range.lowest, Math.min(priority, range.highest));
  }
}
