package dev.clp.internal.heap.dynamic;

import dev.clp.HeapPolicy;
import dev.clp.internal.copy.CopyPlan;
import dev.clp.internal.copy.CopyReport;
import dev.clp.internal.copy.Crew;
import dev.clp.internal.copy.Pages;
import dev.clp.internal.copy.ParallelCopy;
import dev.clp.internal.copy.Rehearsal;
import dev.clp.internal.copy.Remainder;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.stats.Counters;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the whole dynamic area by a {@link ParallelCopy} to a second array, in the place of the
 * {@link Compactor}. The order of the cells is lost, which is safe because no scope has a boundary
 * inside the area at such a collection.
 */
public final class CopyingCollector {
  private final DynamicArea area;
  private final RootSet roots;
  private final ClientCollection client;
  private final Policy policy;
  private final Counters counters;
  private final Crew crew;
  private final SpareArea spare;

  private @Nullable Consumer<CopyReport> observer;
  private List<Remainder> remainders = List.of();

  public CopyingCollector(
      DynamicArea area,
      RootSet roots,
      ClientCollection client,
      Policy policy,
      Counters counters,
      Crew crew) {
    this.area = area;
    this.roots = roots;
    this.client = client;
    this.policy = policy;
    this.counters = counters;
    this.crew = crew;
    this.spare = new SpareArea(area, policy.sizer());
  }

  /** The observer hears of each copy, and must not use the heap. */
  public void observe(Consumer<CopyReport> observer) {
    this.observer = observer;
  }

  /**
   * Returns whether the area was copied; if not, no cell has changed.
   *
   * @param locals the live terms outside the heap, updated in place
   */
  public boolean collect(long[][] locals) {
    remainders = List.of();
    ParallelCopy copy = policy.isDynamicAreaFull() ? null : prepare(client.withKeptTerms(locals));
    if (copy == null) {
      counters.copyTotals().noteFallback();
      return false;
    }
    crew.run(copy);
    ParallelCopy.Result result = copy.finish();
    flip(copy, result);
    report(result.report());
    return true;
  }

  /** The unused ends of the last collection's pages, which the caller may now allocate from. */
  public List<Remainder> takeRemainders() {
    List<Remainder> taken = remainders;
    remainders = List.of();
    return taken;
  }

  /** Does all that can fail for want of memory, and returns null if any of it does. */
  private @Nullable ParallelCopy prepare(long[][] locals) {
    try {
      Rehearsal.ensureDone();
      CopyPlan plan = plan();
      long[] newWords = spare.take(plan);
      if (newWords == null) {
        return null;
      }
      ParallelCopy copy = new ParallelCopy(plan, area.words(), newWords);
      for (int rootSet = 0; rootSet < locals.length; rootSet++) {
        copy.addRoots(crew.copierFor(rootSet), locals[rootSet]);
      }
      copy.addRoots(crew.copierFor(locals.length), roots.takeCopy(0).toArray());
      roots.beforeMoving(0);
      return copy;
    } catch (OutOfMemoryError e) {
      return null;
    }
  }

  private CopyPlan plan() {
    HeapPolicy settings = policy.settings();
    return new CopyPlan(
        area.area(),
        crew.copiers(),
        new Pages(settings.pageWords()),
        settings.balancing() == HeapPolicy.Balancing.PAPER,
        client.blockRoles());
  }

  /** Makes the new array the area, and keeps the old one for the next copy. */
  private void flip(ParallelCopy copy, ParallelCopy.Result result) {
    long[] oldWords = area.words();
    int oldTop = area.top();
    area.switchTo(result.words(), result.top(), result.hasBlocks());
    if (policy.poisonsFreedWords()) {
      area.poisonUpTo(oldTop);
    }
    roots.forward(0, 0, copy);
    spare.keep(oldWords);
    remainders = result.remainders();
  }

  private void report(CopyReport report) {
    counters.copyTotals().add(report);
    if (observer != null) {
      observer.accept(report);
    }
  }
}
