package dev.clp.fuzz;

import static dev.clp.Clp.equal;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.ListFunction;
import dev.clp.ops5.Ops5;
import dev.clp.ops5.Ops5Exception;
import dev.clp.ops5.run.Failure;
import dev.clp.ops5.run.Interpreter;
import dev.clp.ops5.run.Loader;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Faults;
import dev.clp.ops5.syntax.Form;
import dev.clp.ops5.syntax.FormReader;
import dev.clp.ops5.syntax.Lexer;
import java.io.BufferedReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Fuzzes OPS5's reader. The text is checked as a program but never run, each of its forms must read
 * back from its printed form, and a fixed program takes it as input. Only faults may come out.
 */
public final class Ops5Target {
  private static final String ECHO =
      "(p echo (go) --> (write (accept) (acceptline none) (accept)) (modify 1)) (make go) (run 20)";

  private Ops5Target() {}

  /** Jazzer wants one method of this name, and a list function would be woven into several. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    check(text);
    for (Form form : FormReader.readAll("fuzz", text, new Faults())) {
      printAndReadBack(form);
    }
    takeAsInput(text);
    takeAtThePrompt(text);
  }

  /** A loader runs nothing if any source is faulty, and the second one always is. */
  private static void check(String text) {
    Interpreter interpreter =
        new Interpreter(Reader.nullReader(), Writer.nullWriter(), Path.of(""));
    try {
      new Loader(interpreter).addText("fuzz", text).addText("brake", ")").execute();
    } catch (Failure failure) {
      Claims.holds(failure.isInSource, "nothing ran");
      String report = failure.getMessage();
      Claims.holds(
          report.startsWith("fuzz:") || report.startsWith("brake:"), "a fault has a place");
      return;
    }
    throw new AssertionError("A faulty source was run.");
  }

  @ListFunction
  private static void printAndReadBack(Form form) {
    String printed = Form.unparse(form.items);
    List<Form> again = FormReader.readAll("printed", printed, new Faults());
    Claims.holds(
        again.size() == 1 && equal(form.items, again.get(0).items), printed + " reads back");
  }

  private static void takeAsInput(String text) {
    try (Ops5 system = new Ops5(new StringReader(text), Writer.nullWriter())) {
      system.evaluate("echo", ECHO);
      Claims.same(20L, system.firings(), "firings");
    } catch (Ops5Exception refusal) {
      Claims.holds(
          refusal.getMessage().startsWith("echo:1: rule ECHO: "), "a fault names its rule");
    }
  }

  private static void takeAtThePrompt(String text) {
    BufferedReader lines = new BufferedReader(new StringReader(text));
    try {
      Lexer.skipOpenForms("(", lines::readLine);
    } catch (Fault fault) {
      Claims.holds(text.indexOf('\0') >= 0, "the prompt refuses only what is not text");
    }
  }
}
