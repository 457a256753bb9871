package dev.clp.ops5;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;

/** Runs OPS5 text for the tests. */
final class Programs {
  private Programs() {}

  static String output(String program) {
    return output(program, "");
  }

  static String output(String program, String input) {
    StringWriter output = new StringWriter();
    try (Ops5 engine = new Ops5(new StringReader(input), output)) {
      engine.evaluate("test.ops", program);
    }
    return output.toString();
  }

  static Path resource(String name) {
    return Path.of("src/test/resources/dev/clp/ops5").resolve(name).toAbsolutePath();
  }
}
