// JAVA_OPTS=-Djava.util.concurrent.ForkJoinPool.common.parallelism=3
import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Each thread counts its tasks in a list of its own, which must last from one task to the next. */
@ListFunction
public class ParallelStreams {
  private static final Map<Thread, Root> DONE = new ConcurrentHashMap<>();

  static int work(int number) {
    Root done = DONE.computeIfAbsent(Thread.currentThread(), thread -> Root.of(NIL));
    done.set(cons(number, done.get()));
    return intValue(Numbers.sum(Lists.range(0, number)));
  }

  public static void main(String[] args) throws InterruptedException {
    long total = 0;
    for (int round = 0; round < 5; round++) {
      total += IntStream.range(0, 100).parallel().map(ParallelStreams::work).sum();
      total +=
          CompletableFuture.supplyAsync(() -> work(10)).thenApplyAsync(sum -> work(sum)).join();
      Thread.sleep(20); // The pool clears thread-locals once a thread is idle.
    }
    System.out.println(total);
    System.out.println(DONE.values().stream().noneMatch(done -> done.toString().contains("#<")));
  }
}
