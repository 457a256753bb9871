package dev.clp.internal.copy;

import dev.clp.internal.copy.CopyReport.Work;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** The sum of many copies' reports. {@code toString} gives the paper's table 4. */
public final class CopyTotals {
  private final List<Work> copiers = new ArrayList<>();
  private long copies;
  private long fallbacks;
  private long busiestWords;

  public long copies() {
    return copies;
  }

  /** The collections that compacted instead, for want of room for a second area. */
  public long fallbacks() {
    return fallbacks;
  }

  public Work total() {
    return new CopyReport(copiers).total();
  }

  public void noteFallback() {
    fallbacks++;
  }

  public void add(CopyReport report) {
    copies++;
    busiestWords += report.busiestWords();
    addWork(report.copiers());
  }

  public void add(CopyTotals other) {
    copies += other.copies;
    fallbacks += other.fallbacks;
    busiestWords += other.busiestWords;
    addWork(List.copyOf(other.copiers));
  }

  @Override
  public String toString() {
    Formatter table = new Formatter(Locale.ROOT);
    table.format(
        "%-16s%15s%15s%15s%15s%n", "copier", "words", "top updates", "units given", "units taken");
    for (int copier = 0; copier < copiers.size(); copier++) {
      Work work = copiers.get(copier);
      table.format("%-16d%,15d%,15d", copier, work.words(), work.topUpdates());
      table.format("%,15d%,15d%n", work.unitsGiven(), work.unitsTaken());
    }
    double speedUp = busiestWords == 0 ? 1 : (double) total().words() / busiestWords;
    table.format("%ncopies %,d, compacted instead %,d, ", copies, fallbacks);
    table.format("marks saved %.1f%%, ", 100 * total().marksSavedShare());
    return table.format("potential speed-up %.2f%n", speedUp).toString();
  }

  private void addWork(List<Work> more) {
    for (int copier = 0; copier < more.size(); copier++) {
      if (copier == copiers.size()) {
        copiers.add(Work.NONE);
      }
      copiers.set(copier, copiers.get(copier).plus(more.get(copier)));
    }
  }
}
