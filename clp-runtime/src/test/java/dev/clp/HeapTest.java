package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.kindOf;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.setCar;
import static dev.clp.ConsKind.DYNAMIC;
import static dev.clp.ConsKind.SEMI_STATIC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapStatistics.Collection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ListFunction
class HeapTest {
  private static final @Term long CONSTANT = read("#1=(\"a\" 1e300 . #1#)");

  @ParameterizedTest
  @EnumSource(ConsKind.class)
  void aCopyKeepsSharingAndCycles(ConsKind kind) {
    long copy = copy(read("#1=(#2=(x \"y\") #2# . #1#)"), kind);
    assertThat(print(copy)).isEqualTo("#1=(#2=(x \"y\") #2# . #1#)");
    assertThat(List.of(kindOf(copy), kindOf(car(copy)), kindOf(cdr(copy)))).containsOnly(kind);
  }

  @Test
  void aSemiStaticCellTakesACopyOfADynamicValueAndSharesTheRest() {
    long cell = cons(NIL, NIL, SEMI_STATIC);
    long value = cons(cell, CONSTANT);
    setCar(cell, value);
    assertThat(car(cell) == value).isFalse();
    assertThat(kindOf(car(cell))).isEqualTo(SEMI_STATIC);
    assertThat(car(car(cell)) == cell && cdr(car(cell)) == CONSTANT).isTrue();
  }

  @Test
  void manyShortLivedThreadsShareAConstantAndStaySmall() {
    for (int thread = 0; thread < 300; thread++) {
      assertThat(
              onNewThread(
                  () ->
                      print(cons(1, CONSTANT))
                          + Heap.current().statistics().reservedCells(DYNAMIC)))
          .isEqualTo("(1 . #1=(\"a\" 1.0E300 . #1#))128");
    }
  }

  @Test
  void aHeapCanBeHandedToAnotherThread() {
    try (Heap heap = Heap.create()) {
      Root root = heap.call(() -> Root.of(read("(a b)")));
      assertThat(onNewThread(() -> heap.call(() -> print(root.get())))).isEqualTo("(a b)");
      assertThat(heap.call(Heap::current)).isEqualTo(heap).isNotEqualTo(Heap.current());
    }
  }

  @Test
  void collectingFindsExactlyWhatIsLiveAndGivesMemoryBack() {
    try (Heap heap = Heap.create(HeapPolicy.defaults())) {
      Root dynamic = heap.call(() -> Root.of(fill(3_000_000, DYNAMIC)));
      Root semiStatic = heap.call(() -> Root.of(fill(300_000, SEMI_STATIC)));
      heap.run(() -> dynamic.set(fill(10, DYNAMIC)));
      heap.run(() -> semiStatic.set(fill(20, SEMI_STATIC)));
      heap.collect();

      HeapStatistics statistics = heap.statistics();
      assertThat(statistics.totalCells(DYNAMIC)).isEqualTo(3_000_010);
      assertThat(statistics.liveCells(DYNAMIC)).isEqualTo(10);
      assertThat(statistics.reservedCells(DYNAMIC)).isLessThan(1_000_000);
      assertThat(statistics.totalCells(SEMI_STATIC)).isEqualTo(300_020);
      assertThat(statistics.liveCells(SEMI_STATIC)).isEqualTo(20);
      assertThat(statistics.reservedCells(SEMI_STATIC)).isLessThan(30_000);
      assertThat(statistics.toString()).containsPattern("semi-static +300,020 +20 ");
      assertThat(heap.call(() -> Lists.length(dynamic.get()) + Lists.length(semiStatic.get())))
          .isEqualTo(30);
    }
  }

  @Test
  void aListFunctionThatAsksForACollectionHasItsOwnCellsCollected() {
    try (Heap heap = Heap.create()) {
      heap.run(
          () -> {
            long dropped = allLive(100);
            long kept = cons(car(dropped), NIL);
            heap.collect();
            assertThat(heap.statistics().liveCells(DYNAMIC)).isEqualTo(1);
            assertThat(print(kept)).isEqualTo("(100)");
          });
    }
  }

  @Test
  void thePaperPresetChoosesAmongItsThreeCollectionsAtTopLevel() {
    try (Heap heap =
        Heap.create(HeapPolicy.paper().withWholeAfter(5).withFullAfter(4).withIncremental(false))) {
      Root result = heap.call(() -> Root.of(cons(1, 2, SEMI_STATIC)));
      for (int call = 0; call < 100; call++) {
        heap.run(() -> result.set(allLive(60)));
      }
      HeapStatistics statistics = heap.statistics();
      assertThat(statistics.avoidedRuns(Collection.FUNCTION_EXIT)).isEqualTo(100);
      assertThat(statistics.runs(Collection.WHOLE_AREA)).isEqualTo(20);
      assertThat(statistics.runs(Collection.SEMI_STATIC)).isEqualTo(5);
    }
  }

  private static @Term long allLive(int cells) {
    return cells == 0 ? NIL : cons(cells, allLive(cells - 1));
  }

  @Test
  void theFlightRecorderSeesCollectionsAndCells(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("heap.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("dev.clp.Collection");
      recording.enable("dev.clp.Cells");
      recording.start();
      try (Heap heap = Heap.create()) {
        heap.run(() -> Lists.length(allLive(20_000)));
      }
      recording.dump(file);
    }
    List<RecordedEvent> events = RecordingFile.readAllEvents(file);
    assertThat(events)
        .anyMatch(
            event -> is(event, "Collection", "FUNCTION_EXIT") && event.getDouble("reclaimed") == 1)
        .anyMatch(event -> is(event, "Cells", "DYNAMIC") && event.getLong("total") == 20_000);
  }

  private static boolean is(RecordedEvent event, String name, String kind) {
    return event.getEventType().getName().equals("dev.clp." + name)
        && event.getString("kind").equals(kind);
  }

  private static @Term long fill(int length, ConsKind kind) {
    return fillOnto(length, kind, NIL);
  }

  private static @Term long fillOnto(int length, ConsKind kind, @Term long list) {
    return length == 0 ? list : fillOnto(length - 1, kind, cons(length, list, kind));
  }

  private static String onNewThread(Supplier<String> task) {
    return CompletableFuture.supplyAsync(task, work -> new Thread(work).start()).join();
  }
}
