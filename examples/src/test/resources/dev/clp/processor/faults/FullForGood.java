// JAVA_OPTS=-Xmx24m
import static dev.clp.Clp.*;

import dev.clp.*;

/** Gensyms take no memory. Symbols and static cells do, and say so when it is full. */
@ListFunction
public class FullForGood {
  public static void main(String[] args) {
    long last = NIL;
    for (int made = 0; made < 2_000_000; made++) {
      last = Symbols.gensym();
    }
    System.out.println(print(last));
    try {
      for (int number = 0; ; number++) {
        last = symbol("name" + number);
      }
    } catch (HeapFullException e) {
      System.out.println(e.getMessage().substring(0, e.getMessage().indexOf(':')));
    }
    try {
      while (true) {
        last = cons(1, 2, ConsKind.STATIC);
      }
    } catch (HeapFullException e) {
      System.out.println(e.getMessage().substring(0, e.getMessage().indexOf('.')));
    }
  }
}
