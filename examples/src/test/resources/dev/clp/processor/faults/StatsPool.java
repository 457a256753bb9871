// JAVA_OPTS=-Xmx64m -Dclp.stats=true -Djava.util.concurrent.ForkJoinPool.common.parallelism=2
import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.concurrent.*;

public class StatsPool {
  @ListFunction
  static int work() {
    long xs = NIL;
    for (int i = 0; i < 20_000; i++) xs = cons(i, xs);
    return Lists.length(xs);
  }

  public static void main(String[] args) throws Exception {
    var results = new LinkedBlockingQueue<Object>();
    for (int i = 0; i < 1000; i++) {
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                try {
                  results.add(work());
                } catch (Throwable e) {
                  results.add(e);
                }
              });
      if (results.take() instanceof Throwable e) {
        System.out.println("task " + i + ": " + e.getClass());
        return;
      }
      Thread.sleep(1);
    }
    System.out.println("all done");
  }
}
