// JAVA_OPTS=-Xmx64m -XX:+DisableExplicitGC
import static dev.clp.Clp.*;

import dev.clp.*;

/** Java never collects here, so only the weaver can tell that each holder is dead. */
@ListFunction
public class ShortLivedHolders {
  static class Job {
    private final @Term long work = Lists.range(0, 100_000);

    int size() {
      return Lists.countIf(work, each -> isCons(work) && Numbers.isZero(each));
    }
  }

  public static void main(String[] args) {
    int total = 0;
    for (int round = 0; round < 50; round++) {
      Job job = new Job();
      total += job.size();
      total += new Job().size();
    }
    System.out.println(total);
  }
}
