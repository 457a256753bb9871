// JAVA_OPTS=-Xmx128m -XX:+UseSerialGC -Dclp.maxHeap=128m
import static dev.clp.Clp.*;

import dev.clp.*;

/** Live cells may take 55% of Java's memory under this collector. */
@ListFunction
public class FillsSerial {
  public static void main(String[] args) {
    long list = NIL;
    int cells = 0;
    try {
      for (; ; cells++) {
        list = cons(cells, list);
      }
    } catch (HeapFullException e) {
      long percent = 100L * 16 * cells / (128 << 20);
      System.out.println(percent >= 55 ? "reached" : percent + "%");
      System.out.println(Lists.length(list) == cells && car(Lists.last(list)) == 0);
      System.out.println(e.getMessage().contains("-Xmx") && !e.getMessage().contains("maxHeap"));
    }
  }
}
