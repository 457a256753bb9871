import static dev.clp.Clp.*;

import dev.clp.*;

/** Calls that may run anything, and the handlers that they may throw to. */
@ListFunction
class UnknownCode {
  @Term long callsOut(@Term long kept, Runnable plain) {
    try {
      plain.run();
    } catch (HeapFullException e) {
      kept = cons(1, cons(2, kept));
    }
    return kept;
  }

  @Term long waits(@Term long kept, TermFunction function) {
    return cons(kept, function.apply(NIL));
  }

  @Term long asks(@Term long kept, Heap heap) {
    heap.collect();
    return kept;
  }
}
