// JAVA_OPTS=-Xmx256m
import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.concurrent.*;

@ListFunction
public class Resurrect {
  static final BlockingQueue<Root> POOL = new LinkedBlockingQueue<>();

  /** A lease that gives its Root back to the pool if the user forgets to. */
  static class Lease {
    final Root root;

    Lease(Root r) {
      root = r;
    }

    @Override
    @SuppressWarnings({"deprecation", "removal"})
    protected void finalize() {
      POOL.add(root);
    }
  }

  static void lease() {
    new Lease(Root.of(list(1, 2, 3)));
  }

  public static void main(String[] a) throws Exception {
    lease();
    System.gc();
    Root back = POOL.take();
    Heap.current().collect();
    long other = list(7, 8, 9);
    System.out.println(print(back.get()));
  }
}
