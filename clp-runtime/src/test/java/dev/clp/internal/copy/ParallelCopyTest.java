package dev.clp.internal.copy;

import static dev.clp.internal.copy.RandomGraph.AREA;
import static dev.clp.internal.copy.RandomGraph.DATA;
import static dev.clp.internal.copy.RandomGraph.GOAL;
import static dev.clp.internal.copy.RandomGraph.RECORD;
import static dev.clp.internal.copy.RandomGraph.ROLES;
import static dev.clp.internal.word.Words.NIL;
import static dev.clp.internal.word.Words.termHeader;
import static dev.clp.internal.word.Words.white;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The copiers on bare arrays. Every copy is compared with its original, object by object. */
@RawWords
class ParallelCopyTest {
  private static final Pages PAGES = new Pages(256);

  /** Steps the copiers in a seeded order, in bursts, so that any may fall far behind. */
  private record Shuffled(int copiers, Random random) implements Crew {
    @Override
    public int copierFor(int rootSet) {
      return random.nextInt(copiers);
    }

    @Override
    public void run(ParallelCopy copy) {
      while (!copy.isFinished()) {
        int copier = random.nextInt(copiers);
        for (int burst = random.nextInt(8); burst > 0; burst--) {
          copy.step(copier);
        }
      }
    }
  }

  /** Two threads that start together, each from its own roots. */
  private static final class TwoThreads implements Crew {
    @Override
    public int copiers() {
      return 2;
    }

    @Override
    public int copierFor(int rootSet) {
      return rootSet % 2;
    }

    @Override
    public void run(ParallelCopy copy) {
      AtomicInteger ready = new AtomicInteger();
      new Thread(() -> startTogether(ready, copy, 1)).start();
      startTogether(ready, copy, 0);
    }

    private static void startTogether(AtomicInteger ready, ParallelCopy copy, int copier) {
      ready.incrementAndGet();
      while (ready.get() < 2) {
        Thread.onSpinWait();
      }
      copy.work(copier);
    }
  }

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void anyGraphInAnyOrderOfSteps(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int copiers,
      @ForAll @IntRange(min = 3, max = 9) int pageShift,
      @ForAll boolean isPaper,
      @ForAll boolean usesMrb) {
    RandomGraph graph = new RandomGraph(seed, 1500);
    long[] roots = graph.roots();
    long[][] rootSets = new long[3][];
    Arrays.setAll(
        rootSets, i -> Arrays.copyOfRange(roots, i * roots.length / 3, (i + 1) * roots.length / 3));
    Pages pages = new Pages(1 << pageShift);
    CopyPlan plan = new CopyPlan(AREA, copiers, pages, isPaper, usesMrb ? ROLES : null);
    CopyReport.Work total =
        copy(plan, new Shuffled(copiers, new Random(seed)), graph.words(), rootSets).total();
    assertThat(total.unitsTaken()).isEqualTo(total.unitsGiven());
    assertThat(total.marksSaved() > 0).isEqualTo(usesMrb);
  }

  /** A copier that falls behind only reads marks, which is quick, so the two keep meeting. */
  @Test
  void twoCopiersRaceForEveryObject() {
    int[] lengths = {-1, -1, 2, -1, 0, 5, -1, 40};
    long[] words = new long[200_000];
    long[] objects = new long[20_000];
    int top = 0;
    for (int index = 0; index < objects.length; index++) {
      int length = lengths[index % lengths.length];
      boolean isPair = length < 0;
      objects[index] = isPair ? cons(top) : block(top);
      words[top] = isPair ? index : termHeader(DATA, length);
      int end = top + (isPair ? 2 : 1 + length);
      Arrays.fill(words, top + 1, end, objects[index / 2]);
      top = end;
    }
    CopyPlan plan = new CopyPlan(AREA, 2, new Pages(16), false, ROLES);
    for (int round = 0; round < 40; round++) {
      CopyReport report = copy(plan, new TwoThreads(), Arrays.copyOf(words, top), objects, objects);
      assertThat(report.total().objects()).isEqualTo(objects.length);
    }
  }

  /** The client is asked for a block's role between a copier's look at it and its try. */
  @Test
  void theLoserOfARaceTakesTheWinnersCopy() {
    for (int length : new int[] {2, 1000}) {
      long[] words = new long[1 + length];
      words[0] = termHeader(DATA, length);
      ParallelCopy[] running = new ParallelCopy[1];
      AtomicInteger looks = new AtomicInteger();
      BlockRoles overtaking =
          header -> {
            if (looks.getAndIncrement() == 0) {
              running[0].step(1);
            }
            return BlockRoles.Role.DATA;
          };
      running[0] =
          new ParallelCopy(new CopyPlan(AREA, 2, PAGES, false, overtaking), words, new long[2048]);
      long[][] roots = {{block(0)}, {block(0)}};
      running[0].addRoots(0, roots[0]);
      running[0].addRoots(1, roots[1]);
      new InTurn(2).run(running[0]);
      CopyReport report = running[0].finish().report();
      assertThat(roots[0]).isEqualTo(roots[1]);
      assertThat(report.copiers()).extracting(CopyReport.Work::racesLost).containsExactly(1L, 0L);
      assertThat(report.copiers()).extracting(CopyReport.Work::objects).containsExactly(0L, 1L);
    }
  }

  @Test
  void aWhitePathNeedsNoMarksBeyondItsRoot() {
    long[] words = {white(cons(2)), white(block(4)), 1, 2, termHeader(DATA, 1), 3};
    assertThat(marksSaved(words, white(cons(0)))).isEqualTo(2);
    assertThat(marksSaved(words, cons(0))).isZero();
  }

  @Test
  void aWhitePointerInASharedStructureMayHaveBlackCopies() {
    long[] words = {cons(2), cons(4), white(cons(6)), NIL, cons(6), cons(2), 1, 2};
    assertThat(marksSaved(words, white(cons(0)))).isZero();
  }

  @Test
  void variablesRecordsAndGoalsMayHaveTwoWhitePointers() {
    long variable = white(Words.variablePointer(AREA, 2));
    assertThat(marksSaved(new long[] {variable, variable, 1, 2}, white(cons(0)))).isZero();
    for (int type : new int[] {RECORD, GOAL}) {
      long[] words = {white(block(2)), white(block(2)), termHeader(type, 0)};
      assertThat(marksSaved(words, white(cons(0)))).isZero();
    }
  }

  @Test
  void aGoalStartsWhitePathsAndARecordEndsThem() {
    long[] words = {termHeader(GOAL, 1), white(cons(2)), 1, 2};
    assertThat(marksSaved(words, block(0))).isEqualTo(1);
    words[0] = termHeader(RECORD, 1);
    assertThat(marksSaved(words, white(block(0)))).isZero();
  }

  @Test
  void aPageHoldsOneSizeClassAndALargeBlockWholePages() {
    long[] words = new long[320];
    int[] addresses = {0, 3, 8, 12};
    int[] lengths = {2, 4, 3, 300};
    long[] roots = new long[addresses.length];
    for (int index = 0; index < roots.length; index++) {
      words[addresses[index]] = termHeader(DATA, lengths[index]);
      roots[index] = block(addresses[index]);
    }
    ParallelCopy copy = new ParallelCopy(plan(1, false), words, new long[2048]);
    copy.addRoots(0, roots);
    copy.work(0);
    ParallelCopy.Result result = copy.finish();
    assertThat(roots).containsExactly(block(0), block(256), block(4), block(512));
    assertThat(result.top()).isEqualTo(1024);
    assertThat(result.remainders())
        .containsExactly(new Remainder(0, 8, 256), new Remainder(0, 264, 512));
    assertThat(result.report().total().topUpdates()).isEqualTo(3);
  }

  @Test
  void aFlatListIsSharedByNeitherSetting() {
    long[] words = new long[20_000];
    for (int address = 0; address < words.length - 2; address += 2) {
      words[address + 1] = cons(address + 2);
    }
    for (boolean isPaper : new boolean[] {true, false}) {
      CopyReport report = copy(plan(8, isPaper), new InTurn(8), words, new long[] {cons(0)});
      assertThat(report.total().unitsGiven()).isZero();
      int pages = (words.length + 255) / 256;
      assertThat(report.total().topUpdates())
          .isBetween(isPaper ? pages : 32L, pages - (isPaper ? 0L : 1L));
    }
  }

  @Test
  void theDefaultSharesANarrowTreeThatThePaperCannot() {
    int lists = 32;
    long[] words = new long[40_000];
    words[0] = termHeader(DATA, lists + 1);
    for (int slot = 1; slot <= lists; slot++) {
      words[slot] = cons(lists + 2 * slot);
    }
    for (int address = lists + 2; address + 2 * lists < words.length; address += 2) {
      words[address + 1] = cons(address + 2 * lists);
    }
    long[] root = {block(0)};
    assertThat(copy(plan(8, true), new InTurn(8), words, root).potentialSpeedUp()).isEqualTo(1);
    assertThat(copy(plan(8, false), new InTurn(8), words, root).potentialSpeedUp())
        .isGreaterThan(6);
  }

  @Test
  void bothSettingsShareTheScanOfALargeVector() {
    int length = 300_000;
    long[] words = new long[1 + 3 * length];
    words[0] = termHeader(DATA, length);
    for (int index = 0; index < length; index++) {
      words[1 + index] = cons(1 + length + 2 * index);
    }
    for (boolean isPaper : new boolean[] {true, false}) {
      CopyReport report = copy(plan(4, isPaper), new InTurn(4), words, new long[] {block(0)});
      assertThat(report.copiers()).allMatch(work -> work.objects() > length / 8);
    }
  }

  @Test
  void aBrokenPromiseStopsAllCopiersWithOneMessage() {
    long[] words = {white(cons(0)), NIL};
    long[] entry = {white(cons(2)), NIL, white(cons(2)), NIL};
    ParallelCopy copy = new ParallelCopy(plan(3, false), entry, new long[4096]);
    copy.addRoots(0, words);
    new HelperThreads(3).run(copy);
    assertThatThrownBy(copy::finish).hasMessageContainingAll("damaged", "more was copied");
  }

  @Test
  void theCheckSeesAnObjectCopiedTwice() {
    long[] before = {cons(2), cons(2), 1, 2};
    long[] after = {cons(2), cons(4), 1, 2, 1, 2};
    long[] root = {cons(0)};
    assertThatThrownBy(() -> Isomorphism.check(before, root, after, root, after.length))
        .hasMessageContaining("copied twice");
  }

  private static long marksSaved(long[] words, long root) {
    return copy(plan(1, false), new InTurn(1), words, new long[] {root}).total().marksSaved();
  }

  /** Copies to an area of exactly the size that is said to be enough. */
  private static CopyReport copy(CopyPlan plan, Crew crew, long[] words, long[]... rootSets) {
    long enough = plan.enoughWords(plan.pages().roundedWords(words, words.length), true);
    long[] newWords = new long[(int) enough];
    Arrays.fill(newWords, cons(1));
    ParallelCopy copy = new ParallelCopy(plan, words.clone(), newWords);
    long[][] moved = Arrays.stream(rootSets).map(long[]::clone).toArray(long[][]::new);
    for (int rootSet = 0; rootSet < moved.length; rootSet++) {
      copy.addRoots(crew.copierFor(rootSet), moved[rootSet]);
    }
    crew.run(copy);
    ParallelCopy.Result result = copy.finish();
    long liveWords = Isomorphism.check(words, join(rootSets), newWords, join(moved), result.top());
    assertThat(result.report().total().words()).isEqualTo(liveWords);
    return result.report();
  }

  private static long[] join(long[][] rootSets) {
    return Arrays.stream(rootSets).flatMapToLong(Arrays::stream).toArray();
  }

  private static CopyPlan plan(int copiers, boolean isPaper) {
    return new CopyPlan(AREA, copiers, PAGES, isPaper, ROLES);
  }

  private static long cons(int address) {
    return Words.consPointer(AREA, address);
  }

  private static long block(int address) {
    return Words.termBlockPointer(AREA, address);
  }
}
