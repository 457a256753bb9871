package dev.clp.benchmarks.heap;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.ConsKind.SEMI_STATIC;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.benchmarks.Resources;
import dev.clp.benchmarks.result.Plot;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.heap.stats.ScanStatistics;
import dev.clp.ops5.Ops5;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Section 4 of the real-time paper: monkey and bananas on an OPS5 shell, in an area of 245K cells
 * of which 36% are live. The paper's live cells were the shell's own source. Ours are ballast, in
 * one solid run or in runs of seeded lengths with garbage between them.
 */
final class ScanExperiment {
  static final int AREA_CELLS = 245 * 1024;

  private static final int BALLAST_CELLS = AREA_CELLS * 36 / 100;
  private static final int LONGEST_RUN_CELLS = 5000;

  /** The paper draws the marks when these percentages of the area are marked, and at the end. */
  private static final List<Integer> DRAWN_PERCENTAGES = List.of(8, 24);

  /** The marks across the area at one moment: in use, unknown and garbage for each 1K cells. */
  record Census(String moment, List<int[]> chunks) {}

  /**
   * @param isRight whether every round reached its goal, and the ballast is whole
   * @param freeCells K cells free over K cells made, at the start and after each step of marking
   */
  record Result(
      boolean isRight,
      ScanStatistics scans,
      long overruns,
      List<Census> lastCycle,
      List<Plot.Point> freeCells) {}

  private final List<Census> censuses = new ArrayList<>();
  private final List<Plot.Point> freeCells = new ArrayList<>();
  private @Term long ballast = NIL;
  private boolean wasMarking;
  private int cyclesMarked;

  private ScanExperiment() {}

  static Result run(boolean solid, boolean cacheList, int cycles) {
    HeapPolicy policy = HeapPolicy.paper().withSemiStaticCells(AREA_CELLS).withCacheList(cacheList);
    try (Heap heap = Heap.create(policy.withFullAfter(0))) {
      return heap.call(() -> new ScanExperiment().measure(solid, cycles));
    }
  }

  private Result measure(boolean solid, int cycles) {
    SemiStaticArea area = Memory.current().semiStatic();
    Memory.current().counters().observeSteps((nanos, workCells) -> afterStep(area));
    preload(solid);
    afterStep(area);
    String program = Resources.text(ScanExperiment.class, "monkey.ops");
    int firstFact = program.indexOf("\n(make ");
    StringWriter output = new StringWriter();
    boolean hasEaten = true;
    try (Ops5 shell = new Ops5(Reader.nullReader(), output)) {
      shell.evaluate("rules", program.substring(0, firstFact));
      while (cyclesMarked < cycles && hasEaten) {
        output.getBuffer().setLength(0);
        shell.evaluate("facts", program.substring(firstFact) + "(remove *)");
        hasEaten = output.toString().strip().endsWith("EATS BANANAS");
      }
    }
    long overruns = Heap.current().statistics().markingOverruns();
    return new Result(
        hasEaten && hasAllBallast(),
        area.scanStatistics(),
        overruns,
        List.copyOf(censuses),
        List.copyOf(freeCells));
  }

  private void afterStep(SemiStaticArea area) {
    List<int[]> chunks = List.of(area.markCensus());
    int inUse = chunks.stream().mapToInt(marks -> marks[0]).sum();
    int unknown = chunks.stream().mapToInt(marks -> marks[1]).sum();
    // Outside a cycle the unknown mark means garbage too.
    int free = AREA_CELLS - inUse - (area.isMarking() ? unknown : 0);
    double made = (double) Heap.current().statistics().totalCells(SEMI_STATIC);
    freeCells.add(new Plot.Point(made / 1024, free / 1024.0));
    if (area.isMarking()) {
      if (!wasMarking) {
        censuses.clear();
      }
      if (censuses.size() < DRAWN_PERCENTAGES.size()) {
        int percentage = DRAWN_PERCENTAGES.get(censuses.size());
        if (inUse >= AREA_CELLS * percentage / 100) {
          censuses.add(new Census(percentage + "% marked", chunks));
        }
      }
    } else if (wasMarking) {
      censuses.add(new Census("marking done", chunks));
      cyclesMarked++;
    }
    wasMarking = area.isMarking();
  }

  @ListFunction
  private void preload(boolean solid) {
    SplittableRandom random = new SplittableRandom(1);
    for (int left = BALLAST_CELLS; left > 0; ) {
      // Lengths are spread evenly in their logarithm: many short runs and a few long ones.
      int run = Math.min(left, (int) Math.pow(LONGEST_RUN_CELLS, random.nextDouble()));
      ballast = extend(ballast, run);
      long unused = extend(NIL, solid ? 0 : run);
      left -= run;
    }
  }

  @ListFunction
  private static @Term long extend(@Term long list, int cells) {
    return cells == 0 ? list : extend(cons(cells, list, SEMI_STATIC), cells - 1);
  }

  @ListFunction
  private boolean hasAllBallast() {
    return Lists.length(ballast) == BALLAST_CELLS;
  }
}
