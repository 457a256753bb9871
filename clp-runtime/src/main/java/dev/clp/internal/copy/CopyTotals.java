package dev.clp.internal.copy;

import dev.clp.internal.copy.CopyReport.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The sum of many copies' reports. {@code toString} gives the paper's table 4. */
public final class CopyTotals {
  private final List<Work> copiers = new ArrayList<>();
  private long copies;
  private long fallbacks;
  private long busiestWords;

  public CopyTotals() {}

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
    StringBuilder table = new StringBuilder();
    table.append(
        String.format(
            "%-16s%15s%15s%15s%15s%n",
            "copier", "words", "top updates", "units given", "units taken"));
    for (int copier = 0; copier < copiers.size(); copier++) {
      Work work = copiers.get(copier);
      table.append(
          String.format(
              Locale.ROOT,
              "%-16d%,15d%,15d%,15d%,15d%n",
              copier,
              work.words(),
              work.topUpdates(),
              work.unitsGiven(),
              work.unitsTaken()));
    }
    table.append(
        String.format(
            Locale.ROOT,
            "%ncopies %,d, compacted instead %,d, marks saved %.1f%%, potential speed-up %.2f%n",
            copies,
            fallbacks,
            100 * total().marksSavedShare(),
            busiestWords == 0 ? 1 : (double) total().words() / busiestWords));
    return table.toString();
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
