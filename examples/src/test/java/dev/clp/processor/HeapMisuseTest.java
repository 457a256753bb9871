package dev.clp.processor;

import static dev.clp.Clp.car;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.Heap;
import dev.clp.ListFunction;
import dev.clp.Root;
import dev.clp.WrongHeapException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What the checker cannot see, the heap must catch where a term meets it. */
@ListFunction
class HeapMisuseTest {
  @Test
  void aCellOfAnotherHeapAndOneOfAClosedHeapEachSayWhy() {
    Heap other = Heap.create();
    Root root = other.call(() -> Root.of(list(1)));

    assertThatThrownBy(() -> car(root.get()))
        .isInstanceOf(WrongHeapException.class)
        .hasMessageContaining("belongs to heap");
    other.close();
    assertThatThrownBy(() -> car(root.get()))
        .isInstanceOf(WrongHeapException.class)
        .hasMessageContaining("is closed");
    assertThat(other.toString()).contains("closed");
  }

  @Test
  void aHeapInUseRefusesASecondThread() {
    Heap mine = Heap.current();
    FutureTask<Integer> intruder = new FutureTask<>(() -> mine.call(() -> 1));
    new Thread(intruder).start();

    assertThatThrownBy(intruder::get)
        .cause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(Thread.currentThread().getName());
  }

  @Test
  void manyShortLivedThreadsEachGetAHeap() throws InterruptedException {
    int threads = 2000;
    AtomicInteger sum = new AtomicInteger();
    for (int started = 0; started < threads; started++) {
      Thread thread = new Thread(() -> sum.addAndGet(intValue(car(list(1, 2)))));
      thread.start();
      thread.join();
    }

    assertThat(sum).hasValue(threads);
  }
}
