// JAVA_OPTS=-Xmx32m -Dclp.stats=true
import dev.clp.*;

/** The statistics keep no heap alive. */
@ListFunction
public class UnclosedHeaps {
  public static void main(String[] args) {
    int cells = 0;
    for (int request = 0; request < 300; request++) {
      cells += Heap.create().call(() -> Lists.length(Lists.range(0, 20_000)));
    }
    System.out.println(cells);
  }
}
