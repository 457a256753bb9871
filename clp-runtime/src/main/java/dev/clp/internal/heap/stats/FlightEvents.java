package dev.clp.internal.heap.stats;

import dev.clp.ConsKind;
import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.EventType;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Percentage;
import jdk.jfr.StackTrace;
import jdk.jfr.Timespan;

/**
 * The statistics as JDK Flight Recorder events. The event classes are not even loaded until a
 * recorder exists, and a Java without the {@code jdk.jfr} module does without them.
 */
final class FlightEvents {
  private static final boolean HAS_RECORDER = ModuleLayer.boot().findModule("jdk.jfr").isPresent();

  private FlightEvents() {}

  static void collected(Counters counters, Collection kind, boolean ran, long nanos, double share) {
    if (isRecording()) {
      CollectionEvent.emit(counters, kind, ran, nanos, share);
      if (kind == Collection.WHOLE_AREA || kind == Collection.SEMI_STATIC) {
        CellsEvent.emit(counters);
      }
    }
  }

  static void countCells(Counters counters) {
    if (isRecording()) {
      CellsEvent.emit(counters);
    }
  }

  private static boolean isRecording() {
    return HAS_RECORDER && FlightRecorder.isInitialized();
  }

  @Name("dev.clp.Collection")
  @Label("clp Collection")
  @Category("clp")
  @StackTrace(false)
  static final class CollectionEvent extends Event {
    private static final EventType TYPE = EventType.getEventType(CollectionEvent.class);

    @Label("Heap")
    int heap;

    @Label("Kind")
    String kind = "";

    @Label("Avoided")
    @Description("Marking found too much alive and gave up")
    boolean avoided;

    @Label("Time")
    @Description("For a semi-static cycle, the sum of its steps")
    @Timespan
    long time;

    @Label("Reclaimed")
    @Percentage
    double reclaimed;

    static void emit(Counters counters, Collection kind, boolean ran, long nanos, double share) {
      if (!TYPE.isEnabled()) {
        return;
      }
      CollectionEvent event = new CollectionEvent();
      event.heap = counters.heapId;
      event.kind = kind.name();
      event.avoided = !ran;
      event.time = nanos;
      event.reclaimed = share;
      event.commit();
    }
  }

  @Name("dev.clp.Cells")
  @Label("clp Cells")
  @Description("The cells of one kind, after a whole-area or semi-static collection and at close")
  @Category("clp")
  @StackTrace(false)
  static final class CellsEvent extends Event {
    private static final EventType TYPE = EventType.getEventType(CellsEvent.class);

    @Label("Heap")
    int heap;

    @Label("Kind")
    String kind = "";

    @Label("Total")
    long total;

    @Label("Live")
    long live;

    @Label("Reserved")
    long reserved;

    static void emit(Counters counters) {
      if (!TYPE.isEnabled()) {
        return;
      }
      HeapStatistics statistics = Statistics.of(counters);
      for (ConsKind kind : ConsKind.values()) {
        CellsEvent event = new CellsEvent();
        event.heap = counters.heapId;
        event.kind = kind.name();
        event.total = statistics.totalCells(kind);
        event.live = statistics.liveCells(kind);
        event.reserved = statistics.reservedCells(kind);
        event.commit();
      }
    }
  }
}
