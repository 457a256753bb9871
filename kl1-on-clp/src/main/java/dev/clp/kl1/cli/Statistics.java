package dev.clp.kl1.cli;

import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import java.util.Locale;

/** What a run did, for people and for programs. */
record Statistics(Execution.Result run, HeapStatistics heap) {
  String table() {
    return String.format(
        Locale.ROOT,
        "kl1: %,d reductions, %,d suspensions, %,d ms%n%s",
        run.reductions(),
        run.suspensions(),
        run.time().toMillis(),
        heap.toString().stripTrailing());
  }

  String json() {
    long atExit = heap.runs(Collection.FUNCTION_EXIT);
    long inLoop = heap.runs(Collection.LOOP);
    long wholeArea = heap.runs(Collection.WHOLE_AREA);
    return String.format(
        Locale.ROOT,
        """
        {
          "reductions": %d,
          "suspensions": %d,
          "milliseconds": %d,
          "allocatedWords": %d,
          "peakWords": %d,
          "collections": %d,
          "functionExitCollections": %d,
          "loopCollections": %d,
          "wholeAreaCollections": %d
        }
        """,
        run.reductions(),
        run.suspensions(),
        run.time().toMillis(),
        heap.allocatedWords(),
        heap.peakWords(),
        atExit + inLoop + wholeArea,
        atExit,
        inLoop,
        wholeArea);
  }
}
