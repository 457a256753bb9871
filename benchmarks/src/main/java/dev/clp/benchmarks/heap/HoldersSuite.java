package dev.clp.benchmarks.heap;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The mean time of a collection at function exit, with few and with many Java objects holding
 * lists. The paper's collector scanned every holder each time.
 */
public final class HoldersSuite implements Suite {
  private static final int FEW = 400;
  private static final int MANY = 400_000;
  private static final int STORES_PER_CALL = 8;
  private static final int LIST_CELLS = 5;
  private static final int CALLS_PER_SAMPLE = 2000;

  @Override
  public void run(boolean quick, Results results) {
    results.note(
        "A holder is a Java object with a list in a field. A function stores new lists in"
            + " 8 random holders, makes garbage, and is collected as it returns. Oda's collector"
            + " scanned every holder each time. Ours logs the stores, and visits only the"
            + " holders in the log.");
    Table table = results.table("Mean time of that collection, microseconds", "Preset");
    table.columns(2, "400 holders", "400,000 holders", "Ratio");
    compare("default", HeapPolicy.defaults(), quick ? 5 : 15, table, results);
    compare("paper", HeapPolicy.paper(), quick ? 25 : 75, table, results);
  }

  private static void compare(
      String name, HeapPolicy policy, int samples, Table table, Results results) {
    results.progress(name + " preset");
    try (Workload few = new Workload(policy, FEW);
        Workload many = new Workload(policy, MANY)) {
      double[] micros = Suite.medians(samples, List.of(few::meanMicros, many::meanMicros));
      table.row(name, micros[0], micros[1], micros[1] / micros[0]);
      results.check(name + " preset: every holder has its list", few.isIntact() && many.isIntact());
    }
  }

  private static final class Holder {
    @Term long list = NIL;
  }

  @ListFunction
  private static final class Workload implements AutoCloseable {
    private final Heap heap;
    private final Holder[] holders;
    private final int garbageCells;
    private final SplittableRandom random = new SplittableRandom(1);

    Workload(HeapPolicy policy, int holderCount) {
      heap = Heap.create(policy);
      holders = new Holder[holderCount];
      garbageCells = policy.minCells() + 10 * STORES_PER_CALL * LIST_CELLS;
      heap.run(this::fill);
    }

    double meanMicros() {
      HeapStatistics before = heap.statistics();
      for (int call = 0; call < CALLS_PER_SAMPLE; call++) {
        heap.run(this::update);
      }
      HeapStatistics after = heap.statistics();
      long runs = after.runs(Collection.FUNCTION_EXIT) - before.runs(Collection.FUNCTION_EXIT);
      if (runs < CALLS_PER_SAMPLE) {
        throw new IllegalStateException("only " + runs + " of the calls were collected");
      }
      return (totalNanos(after) - totalNanos(before)) / 1e3 / (double) runs;
    }

    private void fill() {
      for (int index = 0; index < holders.length; index++) {
        holders[index] = new Holder();
        holders[index].list = list(LIST_CELLS);
      }
    }

    /** The garbage comes last, so that it is the exit that collects it and not the loop. */
    private void update() {
      for (int store = 0; store < STORES_PER_CALL; store++) {
        holders[random.nextInt(holders.length)].list = list(LIST_CELLS);
      }
      long unused = list(garbageCells);
    }

    private static @Term long list(int length) {
      return length == 0 ? NIL : cons(length, list(length - 1));
    }

    private static double totalNanos(HeapStatistics statistics) {
      return (double) statistics.meanTime(Collection.FUNCTION_EXIT).toNanos()
          * (double) statistics.runs(Collection.FUNCTION_EXIT);
    }

    boolean isIntact() {
      return heap.call(this::holdsAllLists);
    }

    private boolean holdsAllLists() {
      for (Holder holder : holders) {
        if (Lists.length(holder.list) != LIST_CELLS) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void close() {
      heap.close();
    }
  }
}
