package dev.clp.internal.copy;

import java.util.List;

/** The paper's measurements (section 4) of one copy, with an entry for each copier. */
public record CopyReport(List<Work> copiers) {
  /**
   * What a copier did, or several together.
   *
   * @param words of the objects themselves, without the rounding
   * @param unitsGiven the pages, or parts of one, put in the shared pool
   * @param racesLost the objects that another copier marked between this one's look and its try
   */
  public record Work(
      long objects,
      long words,
      long marksSaved,
      long topUpdates,
      long unitsGiven,
      long unitsTaken,
      long racesLost) {
    public static final Work NONE = new Work(0, 0, 0, 0, 0, 0, 0);

    public Work plus(Work other) {
      return new Work(
          objects + other.objects,
          words + other.words,
          marksSaved + other.marksSaved,
          topUpdates + other.topUpdates,
          unitsGiven + other.unitsGiven,
          unitsTaken + other.unitsTaken,
          racesLost + other.racesLost);
    }

    /** The share of the objects that were copied without a forwarding mark. */
    public double marksSavedShare() {
      return (double) marksSaved / Math.max(1, objects);
    }
  }

  public Work total() {
    Work total = Work.NONE;
    for (Work work : copiers) {
      total = total.plus(work);
    }
    return total;
  }

  public long busiestWords() {
    long most = 0;
    for (Work work : copiers) {
      most = Math.max(most, work.words());
    }
    return most;
  }

  /** All words over the busiest copier's. It measures balance, and is no ratio of times. */
  public double potentialSpeedUp() {
    return busiestWords() == 0 ? 1 : (double) total().words() / busiestWords();
  }
}
