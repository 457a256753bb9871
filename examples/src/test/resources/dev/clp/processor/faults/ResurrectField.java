import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.concurrent.*;

/** A finalizer brings back a holder, after the heap has let the terms in its fields go. */
@ListFunction
public class ResurrectField {
  static final BlockingQueue<Lease> POOL = new LinkedBlockingQueue<>();

  static class Lease {
    @Term long dynamic = list(1, 2, 3);
    @Term long semiStatic = copy(list(4), ConsKind.SEMI_STATIC);

    @Override
    @SuppressWarnings({"deprecation", "removal"})
    protected void finalize() {
      POOL.add(this);
    }
  }

  static void lease() {
    new Lease();
  }

  static String tryToRead(Lease lease, boolean isDynamic) {
    try {
      return print(isDynamic ? lease.dynamic : lease.semiStatic);
    } catch (IllegalStateException e) {
      return e.getMessage().contains("finalizer") ? "refused" : e.toString();
    }
  }

  public static void main(String[] args) throws Exception {
    lease();
    System.gc();
    Lease back = POOL.take();
    Heap.current().collect();
    long other = list(7, 8, 9);
    System.out.println(tryToRead(back, true) + " " + tryToRead(back, false));
    back.dynamic = other;
    back.semiStatic = 5;
    System.out.println(tryToRead(back, true) + " " + tryToRead(back, false));
  }
}
