// JAVA_OPTS=-Djava.util.concurrent.ForkJoinPool.common.parallelism=1
import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.concurrent.*;

public class CommonPool {
  static Root kept;

  @ListFunction
  static void put() {
    kept = Root.of(list(1, 2, 3));
  }

  @ListFunction
  static String get() {
    return print(kept.get());
  }

  public static void main(String[] args) throws Exception {
    var results = new LinkedBlockingQueue<Object>();
    ForkJoinPool pool = ForkJoinPool.commonPool();
    pool.execute(
        () -> {
          put();
          results.add(Thread.currentThread());
        });
    Object first = results.take();
    Thread.sleep(200);
    pool.execute(
        () -> {
          results.add("same thread: " + (first == Thread.currentThread()));
          try {
            results.add(get());
          } catch (RuntimeException e) {
            results.add(e);
          }
        });
    System.out.println(results.take());
    System.out.println(results.take());
  }
}
