package dev.clp.internal.heap.dynamic;

import dev.clp.internal.copy.BlockRoles;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.policy.Pace;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.util.LongStack;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a client that interprets variables and the MRB take part in major collections. */
public final class ClientCollection {
  /** The client's part, which runs just before a scope is marked and compacted whole. */
  @FunctionalInterface
  public interface Pass {
    /**
     * May rewrite cells from {@code floor} up without the barrier, since none is young. Must not
     * allocate cells.
     *
     * @param roots every reference to those cells that is not in one of them
     */
    void run(int floor, LongStack roots);
  }

  /** What a marking has found in its region. */
  public interface Marks {
    /** Whether the cell at an address of the region is marked. */
    boolean isMarked(int address);

    /** The first marked cell from an address on, which must not be inside one; or -1. */
    int nextMarked(int address);

    /** Marks what a term reaches in the region. */
    void markFrom(long term);
  }

  /** Sees what is about to be freed, and may keep some of it. */
  public interface Watcher {
    /**
     * Is called when all that the roots reach from {@code base} up is marked. Must mark all its
     * kept terms, and must not allocate cells.
     */
    void afterMarking(int base, Marks marks);

    /** The terms that it keeps. Collections update them in place. */
    long[][] keptTerms();
  }

  private final RootSet rootSet;
  private final Policy policy;
  private @Nullable Watcher watcher;
  private @Nullable Pass pass;
  private @Nullable BlockRoles blockRoles;

  public ClientCollection(RootSet rootSet, Policy policy) {
    this.rootSet = rootSet;
    this.policy = policy;
  }

  public void setPass(@Nullable Pass pass) {
    this.pass = pass;
  }

  /** A copying collection does not mark, so the {@link Pass} must call the watcher for it. */
  public void setWatcher(@Nullable Watcher watcher) {
    this.watcher = watcher;
  }

  /** Whether a region must be marked even if no root points into it. */
  public boolean isWatching() {
    return watcher != null;
  }

  void afterMarking(int base, Marks marks) {
    if (watcher != null) {
      watcher.afterMarking(base, marks);
    }
  }

  /** The given roots, followed by the watcher's. */
  long[][] withKeptTerms(long[][] locals) {
    if (watcher == null) {
      return locals;
    }
    long[][] kept = watcher.keptTerms();
    long[][] all = Arrays.copyOf(locals, locals.length + kept.length);
    System.arraycopy(kept, 0, all, locals.length, kept.length);
    return all;
  }

  /**
   * Lets copying collections leave out forwarding marks on white paths. The promise must hold at
   * every collection of the whole area, after the pass if there is one.
   */
  public void setBlockRoles(@Nullable BlockRoles blockRoles) {
    this.blockRoles = blockRoles;
  }

  @Nullable BlockRoles blockRoles() {
    return blockRoles;
  }

  /** For a client that allocates in slices: tells their length, and spaces collections to match. */
  public Pace declarePace() {
    return policy.declarePace();
  }

  /** The references from outside to the cells from {@code floor} up, other than locals. */
  public LongStack roots(int floor) {
    return rootSet.takeCopy(floor);
  }

  public boolean hasPass() {
    return pass != null;
  }

  /** For the collector, once it has made all the scope's cells old. */
  public void runPass(int floor, long[][] locals) {
    LongStack roots = roots(floor);
    for (long[] terms : locals) {
      for (long term : terms) {
        roots.push(term);
      }
    }
    Objects.requireNonNull(pass).run(floor, roots);
  }
}
