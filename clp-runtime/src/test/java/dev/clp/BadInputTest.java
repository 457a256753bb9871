package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.list;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each mistake throws an exception that explains it, and leaves the heap usable. */
@ListFunction
class BadInputTest {
  private static final @Term long CONSTANT = read("(a (b) \"c\")");
  private static final int CELLS_THAT_FIT = 30_000;

  private static @Term long kept = NIL;

  private final Heap heap = Heap.create(HeapPolicy.defaults().withMaxBytes(1 << 20));

  @AfterEach
  void theHeapIsStillUsable() {
    kept = NIL;
    assertThat(heap.call(() -> Lists.length(fill(CELLS_THAT_FIT, ConsKind.DYNAMIC))))
        .isEqualTo(CELLS_THAT_FIT);
    heap.verify();
    heap.close();
  }

  @Test
  void carOfAnAtom() {
    thrownBy(() -> print(car(symbol("apple"))))
        .isInstanceOf(TermTypeException.class)
        .hasMessage("car needs a cons, but got apple. Test with isCons first.");
    thrownBy(() -> print(cdr(NIL))).hasMessageStartingWith("cdr needs a cons, but got nil.");
  }

  @Test
  void aLongValueIsShortened() {
    thrownBy(() -> print(plus(1, fill(10_000, ConsKind.DYNAMIC))))
        .hasMessageMatching("plus needs a number, but got \\(9999 9998 .{49}\\.\\.\\.\\.");
  }

  @Test
  void integerOverflow() {
    long max = (1L << 62) - 1;
    thrownBy(() -> print(plus(integer(max), 1)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContainingAll("4611686018427387903 + 1", "real(");
    thrownBy(() -> print(minus(integer(-max), 2))).isInstanceOf(ArithmeticException.class);
    thrownBy(() -> print(times(integer(1L << 32), integer(1L << 32))))
        .isInstanceOf(ArithmeticException.class);
    thrownBy(() -> print(times(integer(1L << 31), integer(1L << 31))))
        .isInstanceOf(ArithmeticException.class);
    thrownBy(() -> print(integer(max + 1))).isInstanceOf(ArithmeticException.class);
    thrownBy(() -> print(intValue(integer(1L << 31)))).hasMessageContaining("Use longValue");
    assertThat(longValue(minus(integer(-max), 1))).isEqualTo(-(1L << 62));
  }

  @Test
  void changingAConstant() {
    thrownBy(() -> setCar(car(cdr(CONSTANT)), 1))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("static final");
    assertThat(print(CONSTANT)).isEqualTo("(a (b) \"c\")");
  }

  @ParameterizedTest
  @EnumSource(names = {"DYNAMIC", "SEMI_STATIC"})
  void aFullHeapWhoseCellsWereInLocals(ConsKind kind) {
    for (int attempt = 0; attempt < 3; attempt++) {
      thrownBy(() -> print(fill(Integer.MAX_VALUE, kind)))
          .isInstanceOf(HeapFullException.class)
          .hasMessageContainingAll("limit of 1m", "-Dclp.maxHeap");
      assertThat(heap.call(() -> Lists.length(fill(CELLS_THAT_FIT, kind))))
          .isEqualTo(CELLS_THAT_FIT);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DYNAMIC", "SEMI_STATIC"})
  void aFullHeapWhoseCellsAreInAFieldLosesNothing(ConsKind kind) {
    thrownBy(
            () -> {
              for (int number = 0; ; number++) {
                kept = cons(number, kept, kind);
              }
            })
        .isInstanceOf(HeapFullException.class);
    heap.run(
        () ->
            assertThat(Lists.length(kept))
                .isEqualTo(intValue(car(kept)) + 1)
                .isGreaterThan(40_000));
  }

  @ParameterizedTest
  @EnumSource(names = {"DYNAMIC", "SEMI_STATIC"})
  void aFullHeapCaughtInTheFunctionThatFilledIt(ConsKind kind) {
    heap.run(
        () -> {
          long witness = list(1, 2);
          long hog = NIL;
          try {
            while (true) {
              hog = cons(0, hog, kind);
            }
          } catch (HeapFullException e) {
            assertThat(Lists.length(fill(CELLS_THAT_FIT, kind))).isEqualTo(CELLS_THAT_FIT);
          }
          assertThat(print(witness)).isEqualTo("(1 2)");
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"DYNAMIC", "SEMI_STATIC"})
  void aProgramCanGoOnCloseToTheLimitThatItHit(ConsKind kind) {
    heap.run(
        () -> {
          try {
            while (true) {
              kept = cons(0, kept, kind);
            }
          } catch (HeapFullException e) {
            kept = Lists.nthCdr(kept, 5000);
          }
          for (int round = 0; round < 300_000; round++) {
            kept = cons(round, cdr(kept), kind);
          }
          assertThat(intValue(car(kept))).isEqualTo(299_999);
        });
  }

  @Test
  void aHeapFullOfDynamicGarbageStillHasSemiStaticCells() {
    heap.run(
        () -> {
          try {
            while (true) {
              kept = cons(0, kept);
            }
          } catch (HeapFullException e) {
            kept = NIL;
          }
          assertThat(HashTables.size(fillTable(3000))).isEqualTo(3000);
        });
  }

  @Test
  void aDeadTableGivesAllItsRoomBack() {
    thrownBy(() -> print(fillTable(Integer.MAX_VALUE))).isInstanceOf(HeapFullException.class);
    assertThat(heap.statistics().reservedCells(ConsKind.SEMI_STATIC) * 16).isLessThan(1 << 20);
    assertThat(heap.call(() -> Lists.length(fill(55_000, ConsKind.DYNAMIC)))).isEqualTo(55_000);
  }

  private static @Term long fillTable(int size) {
    long table = HashTables.make();
    for (int key = 0; key < size; key++) {
      HashTables.put(table, key, string("value " + key));
    }
    return table;
  }

  @Test
  void oneObjectLargerThanTheHeap() {
    thrownBy(() -> print(string("x".repeat(2 << 20)))).isInstanceOf(HeapFullException.class);
    thrownBy(() -> print(Vectors.make(1 << 30, 0))).isInstanceOf(HeapFullException.class);
    thrownBy(() -> print(Vectors.make(1 << 30, 0, ConsKind.SEMI_STATIC)))
        .isInstanceOf(HeapFullException.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"TEMPORARY", "DYNAMIC", "SEMI_STATIC"})
  void aCellOfAnotherHeap(ConsKind kind) {
    Root foreign = Root.of(cons(1, 2, kind));
    thrownBy(() -> print(car(foreign.get())))
        .isInstanceOf(WrongHeapException.class)
        .hasMessageContainingAll(Heap.current().toString(), "static final");
    thrownBy(() -> setCar(foreign.get(), 1)).isInstanceOf(WrongHeapException.class);
    thrownBy(() -> kept = foreign.get()).isInstanceOf(WrongHeapException.class);
    thrownBy(() -> print(foreign.get())).isInstanceOf(WrongHeapException.class);
    thrownBy(() -> print(cons(foreign.get(), 1, ConsKind.SEMI_STATIC)))
        .isInstanceOf(WrongHeapException.class);
    assertThat(print(foreign.get())).isEqualTo("(1 . 2)");
  }

  @Test
  void aCellOfAClosedHeap() {
    Heap other = Heap.create();
    Root orphan = other.call(() -> Root.of(cons(1, 2)));
    other.close();
    thrownBy(() -> print(car(orphan.get())))
        .isInstanceOf(WrongHeapException.class)
        .hasMessageContaining("closed");
    assertThatThrownBy(() -> other.run(() -> {})).hasMessageContaining("This heap is closed");
    assertThat(other.toString()).endsWith("(closed)");
  }

  @Test
  void aHeapThatAnotherThreadIsUsing() {
    thrownBy(
            () ->
                CompletableFuture.runAsync(
                        () -> heap.run(() -> {}), task -> new Thread(task).start())
                    .join())
        .hasMessageContaining("in use by the thread \"" + Thread.currentThread().getName() + "\"");
    thrownBy(heap::close).hasMessageContaining("in use, so it cannot be closed");
  }

  @Test
  void aTemporaryCellThatHasBeenReused() {
    int ringCells = heap.policy().temporaryCells();
    heap.run(() -> kept = fill(ringCells, ConsKind.TEMPORARY));
    assertThat(heap.call(() -> Lists.length(kept))).isEqualTo(ringCells);
    heap.run(() -> print(cons(0, 0, ConsKind.TEMPORARY)));
    thrownBy(() -> Lists.length(kept))
        .isInstanceOf(ReusedCellException.class)
        .hasMessageContaining("copy(term, ConsKind.DYNAMIC)");
  }

  @Test
  void listCodeThatWasNotWoven() {
    assertThatThrownBy(() -> Clp.class.getMethod("cons", long.class, long.class).invoke(null, 1, 2))
        .cause()
        .isInstanceOf(NotWovenException.class)
        .hasMessageContainingAll("cons", "@ListFunction", "annotationProcessorPaths");
  }

  @Test
  void stackOverflow() {
    thrownBy(() -> print(overflow(NIL))).isInstanceOf(StackOverflowError.class);
  }

  private static @Term long overflow(@Term long list) {
    kept = cons(1, NIL);
    return Clp.isInteger(list) ? list : car(overflow(cons(1, NIL)));
  }

  private AbstractThrowableAssert<?, ? extends Throwable> thrownBy(Runnable mistake) {
    return assertThatThrownBy(() -> heap.run(mistake));
  }

  private static @Term long fill(int length, ConsKind kind) {
    long list = NIL;
    for (int number = 0; number < length; number++) {
      list = cons(number, list, kind);
    }
    return list;
  }
}
