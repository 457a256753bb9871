package dev.clp.internal.heap;

import dev.clp.HeapPolicy;
import dev.clp.internal.copy.CopyPlan;
import dev.clp.internal.copy.CopyReport;
import dev.clp.internal.copy.Crew;
import dev.clp.internal.copy.HelperThreads;
import dev.clp.internal.copy.Pages;
import dev.clp.internal.copy.ParallelCopy;
import dev.clp.internal.copy.Rehearsal;
import dev.clp.internal.copy.Remainder;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the whole dynamic area by a {@link ParallelCopy} to a second array, in the place of the
 * {@link Compactor}. The order of the cells is lost, which is safe because no scope has a boundary
 * inside the area at such a collection.
 */
public final class CopyingCollector {
  private final Memory memory;
  private final Crew crew;
  private final Consumer<CopyReport> observer;
  private final SpareArea spare;

  private List<Remainder> remainders = List.of();

  /** The observer hears of each copy, and must not use the heap. */
  public CopyingCollector(Memory memory, Crew crew, Consumer<CopyReport> observer) {
    this.memory = memory;
    this.crew = crew;
    this.observer = observer;
    this.spare = new SpareArea(memory);
  }

  CopyingCollector(Memory memory, Crew crew) {
    this(memory, crew, report -> {});
  }

  static CopyingCollector withHelpers(Memory memory) {
    return new CopyingCollector(memory, new HelperThreads(memory.policy.copyThreads()));
  }

  /**
   * Returns whether the area was copied; if not, no cell has changed.
   *
   * @param locals the live terms outside the heap, updated in place
   */
  boolean collect(long[][] locals) {
    remainders = List.of();
    Prepared prepared = memory.sizer.isExhausted() ? null : prepare(locals);
    if (prepared == null) {
      memory.collector.counters.copyTotals().noteFallback();
      return false;
    }
    ParallelCopy copy = prepared.copy;
    crew.run(copy);
    ParallelCopy.Result result = copy.finish();
    long[] oldWords = memory.words;
    switchTo(prepared.newWords, result);
    Compactor.updateHeapRoots(memory, 0, 0, prepared);
    spare.keep(oldWords);
    remainders = result.remainders();
    memory.collector.counters.copyTotals().add(result.report());
    observer.accept(result.report());
    return true;
  }

  /** The unused ends of the last collection's pages, which the caller may now allocate from. */
  List<Remainder> takeRemainders() {
    List<Remainder> taken = remainders;
    remainders = List.of();
    return taken;
  }

  /** Does all that can fail for want of memory, and returns null if any of it does. */
  private @Nullable Prepared prepare(long[][] locals) {
    try {
      Rehearsal.ensureDone();
      CopyPlan plan = plan();
      long[] newWords = spare.take(plan);
      if (newWords == null) {
        return null;
      }
      ParallelCopy copy = new ParallelCopy(plan, memory.words, newWords);
      for (int rootSet = 0; rootSet < locals.length; rootSet++) {
        copy.addRoots(crew.copierFor(rootSet), locals[rootSet]);
      }
      copy.addRoots(crew.copierFor(locals.length), heapRoots());
      memory.semiStatic.marker.roots.beforeCompaction(0);
      return new Prepared(copy, newWords);
    } catch (OutOfMemoryError e) {
      return null;
    }
  }

  private CopyPlan plan() {
    HeapPolicy policy = memory.policy;
    return new CopyPlan(
        memory.area(),
        crew.copiers(),
        new Pages(policy.pageWords()),
        policy.balancing() == HeapPolicy.Balancing.PAPER,
        memory.collector.client().blockRoles());
  }

  private long[] heapRoots() {
    LongStack roots = memory.collector.client().roots(0);
    long[] words = new long[roots.size()];
    Arrays.setAll(words, roots::get);
    return words;
  }

  private void switchTo(long[] newWords, ParallelCopy.Result result) {
    if (memory.isStressed() && result.top() < memory.top) {
      Arrays.fill(newWords, result.top(), Math.min(memory.top, newWords.length), Words.POISON);
    }
    memory.sizer.replaceArea(newWords);
    memory.top = result.top();
    memory.lastBlock = result.hasBlocks() ? result.top() - 1 : -1;
  }

  private static final class Prepared implements Forwarding {
    final ParallelCopy copy;
    final long[] newWords;

    Prepared(ParallelCopy copy, long[] newWords) {
      this.copy = copy;
      this.newWords = newWords;
    }

    @Override
    public long forward(long word) {
      return copy.forwardRoot(word);
    }
  }
}
