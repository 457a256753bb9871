// JAVA_OPTS=-Dclp.stats=true
import static dev.clp.Clp.*;

import dev.clp.*;

public class Hook {
  @ListFunction
  static void bye() {
    System.out.println(print(list(1, 2)));
  }

  public static void main(String[] args) {
    Runtime.getRuntime().addShutdownHook(new Thread(Hook::bye));
  }
}
