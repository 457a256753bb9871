// JAVA_OPTS=-Xmx128m
import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;

/** Wrapped objects die beside a large knowledge base: at once, in old cells, and with holders. */
@ListFunction
public class WrapBesideBase {
  public static void main(String[] args) {
    long base = NIL;
    for (int fact = 0; fact < 1_500_000; fact++) {
      base = cons(fact, base, ConsKind.SEMI_STATIC);
    }
    long rules = Lists.range(0, 200_000);
    long recent = Vectors.make(20, NIL);
    Deque<Root> waiting = new ArrayDeque<>();
    for (int request = 0; request < 9000; request++) {
      long attachment = list(JavaValues.wrap(new byte[100_000]));
      if (request >= 6000) {
        waiting.add(Root.of(attachment));
        if (waiting.size() > 20) {
          waiting.remove();
        }
      } else if (request >= 3000) {
        Vectors.set(recent, request % 20, attachment);
      }
    }
    System.out.println(Lists.length(base) + Lists.length(rules));
  }
}
