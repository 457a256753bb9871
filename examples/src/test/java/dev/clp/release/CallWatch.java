package dev.clp.release;

import static dev.clp.HeapStatistics.Collection.FUNCTION_EXIT;
import static dev.clp.HeapStatistics.Collection.LOOP;
import static dev.clp.HeapStatistics.Collection.WHOLE_AREA;

import dev.clp.ConsKind;
import dev.clp.Heap;
import dev.clp.HeapStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Notes which methods of the runtime a program calls, and checks each call against the method's
 * effect by the heap's statistics. Only the classes of a {@link WatchingLoader} call it.
 */
public final class CallWatch {
  private static final ThreadLocal<CallWatch> CURRENT = new ThreadLocal<>();

  private record Counts(long dynamicWords, long semiStaticCells, long collections) {
    static Counts now() {
      HeapStatistics heap = Heap.current().statistics();
      return new Counts(
          heap.allocatedWords(),
          heap.totalCells(ConsKind.SEMI_STATIC),
          heap.runs(FUNCTION_EXIT) + heap.runs(LOOP) + heap.runs(WHOLE_AREA));
    }
  }

  private final Map<String, Surface.Method> methods;
  private final Set<String> called = new TreeSet<>();
  private final Set<String> violations = new TreeSet<>();

  /** A method with an effect never calls back, so one value serves all calls. */
  private Counts atStart;

  CallWatch(Map<String, Surface.Method> methods) {
    this.methods = methods;
  }

  void during(Runnable program) {
    CURRENT.set(this);
    try {
      program.run();
    } finally {
      CURRENT.remove();
    }
  }

  /** The {@link Surface#key} of each method that was called. */
  Set<String> called() {
    return called;
  }

  Set<String> violations() {
    return violations;
  }

  public static void before(String key) {
    CallWatch watch = CURRENT.get();
    watch.called.add(key);
    if (watch.effectOf(key) != null) {
      watch.atStart = Counts.now();
    }
  }

  public static void after(String key) {
    CallWatch watch = CURRENT.get();
    Effect effect = watch.effectOf(key);
    if (effect != null) {
      watch.check(watch.methods.get(key).signature(), effect, Counts.now());
    }
  }

  private Effect effectOf(String key) {
    return methods.containsKey(key) ? methods.get(key).effect() : null;
  }

  private void check(Signature method, Effect effect, Counts atEnd) {
    if (effect == Effect.COLLECTS) {
      return;
    }
    if (atEnd.collections() != atStart.collections()) {
      violations.add(method + ", but it collected");
    }
    if (atEnd.semiStaticCells() != atStart.semiStaticCells() && effect != Effect.COPIES) {
      violations.add(method + ", but it made semi-static cells");
    }
    if (atEnd.dynamicWords() != atStart.dynamicWords()
        && (effect == Effect.NONE || effect == Effect.FREEZES)) {
      violations.add(method + ", but it made dynamic cells");
    }
  }
}
