import static dev.clp.Clp.*;

import dev.clp.*;

@ListFunction
public class Doubles {
  public static void main(String[] args) {
    System.out.println(print(read("(2.0e23 1.0e23 2.0e-3)")));
  }
}
