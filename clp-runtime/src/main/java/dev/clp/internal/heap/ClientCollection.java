package dev.clp.internal.heap;

import dev.clp.internal.copy.BlockRoles;
import dev.clp.internal.util.LongStack;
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

  private final Memory memory;
  private @Nullable Pass pass;
  private int leastGrowthWords;
  private @Nullable BlockRoles blockRoles;

  ClientCollection(Memory memory) {
    this.memory = memory;
  }

  public void setPass(@Nullable Pass pass) {
    this.pass = pass;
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

  /**
   * Puts off major collections until the old cells have grown by so many words, room allowing. For
   * a client that allocates as much between minor ones, and would else get a major one after each.
   */
  public void setLeastGrowth(int words) {
    leastGrowthWords = words;
  }

  int leastGrowthWords() {
    return leastGrowthWords;
  }

  /** The references from outside to the cells from {@code floor} up, other than locals. */
  public LongStack roots(int floor) {
    LongStack roots = new LongStack();
    addAll(memory.futureReferences.takeRoots(floor), roots);
    addAll(memory.rootTable.takeRoots(floor), roots);
    memory.temporary.addRoots(floor, roots);
    memory.pins.addRoots(floor, roots);
    return roots;
  }

  void beforeMajor(int floor, long[][] locals) {
    if (pass == null) {
      return;
    }
    LongStack roots = roots(floor);
    for (long[] terms : locals) {
      for (long term : terms) {
        roots.push(term);
      }
    }
    memory.scope = Scope.aged(memory.scope, memory.top);
    pass.run(floor, roots);
  }

  private static void addAll(LongStack from, LongStack to) {
    for (int index = 0; index < from.size(); index++) {
      to.push(from.get(index));
    }
  }
}
