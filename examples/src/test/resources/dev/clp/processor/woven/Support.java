import static dev.clp.Clp.*;

import dev.clp.*;

/** What the other programs here share. They run in stress mode and throw on a wrong answer. */
@ListFunction
public class Support {
  /** Leaves garbage under its result, so that the next collection has to move it. */
  public static @Term long fresh(String text) {
    list(0, 0, 0);
    return read(text);
  }

  public static void expect(String expected, @Term long actual) {
    expectText(expected, print(actual));
  }

  public static void expectText(String expected, Object actual) {
    if (!expected.equals(String.valueOf(actual))) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
