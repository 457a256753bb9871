package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;
import dev.clp.ops5.*;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * OPS5's API from list code. Its methods are list functions too, so this class is kept both with
 * and without heap passing. The argument is a folder to write in.
 */
@ListFunction
public class ExpertSystem {
  static void runs(Ops5 engine, Path rules) {
    ExternalFunction count = (caller, arguments) -> List.of(arguments.size());
    expectValue(List.of(0), count.apply(engine, List.of()));
    engine.define("count", count);
    engine.load(rules);
    engine.make("START", 1);
    engine.evaluate("facts", "(make start 2)");
    expectValue(Ops5.Stop.LIMIT, engine.run(1));
    engine.interrupt();
    expectValue(Ops5.Stop.INTERRUPT, engine.run());
    expectValue(Ops5.Stop.NO_RULE, engine.run());
    expectValue(2L, engine.firings());
  }

  static boolean isRefused(String source) {
    try (Ops5 engine = new Ops5(Reader.nullReader(), new StringWriter())) {
      engine.evaluate("faulty", source);
      return false;
    } catch (Ops5Exception e) {
      return e.isInSource();
    }
  }

  public static void main(String[] args) throws IOException {
    long kept = fresh("(kept)");
    Path rules = Path.of(args[0], "rules.ops");
    Files.writeString(rules, "(external count) (p r (start <n>) --> (write <n> (count a b c)))");
    StringWriter output = new StringWriter();
    try (Ops5 engine = new Ops5(Reader.nullReader(), output, Path.of(args[0]))) {
      runs(engine, rules);
    }
    expectValue("2 3 1 3 ", output.toString());
    expectTrue(isRefused("(p unfinished") && !isRefused("(make start)"));
    expect("(kept)", kept);
  }
}
