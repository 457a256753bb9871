package dev.clp.examples;

import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("replaces System.out")
class ExamplesTest {
  private static final HeapPolicy PLAIN = HeapPolicy.defaults();
  private static final HeapPolicy STRESS = PLAIN.withStress(true);

  private static String output(HeapPolicy policy, Consumer<String[]> main, String... args) {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try (Heap heap = Heap.create(policy)) {
      heap.run(() -> main.accept(args));
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8).replace("\r\n", "\n");
  }

  @Test
  void tour() {
    assertThat(output(PLAIN, Tour::main))
        .isEqualTo(
            """
        terms: (1 2.5 three "four" (5 . 6))
        map: (10 20 30 40 50)
        sets: (cat dog saw bird)
        counts: ((the . 4) (saw . 2) (dog . 2) (cat . 1) (and . 1) (bird . 1))
        last square: (1000000000000)
        property: (bird) in SEMI_STATIC cells
        ring: #1=(1 2 3 . #1#)
        in Java: [the, cat, saw]
        """);
  }

  @Test
  void derivative() {
    assertThat(output(STRESS, Derivative::main))
        .isEqualTo(
            """
        d/dx (+ (* 3 (expt x 2)) (* a x)) = (+ (* 6 x) a)
        d/dx (sin (* 2 x)) = (* 2 (cos (* 2 x)))
        d/dx (/ (log x) x) = (/ (- (* (/ 1 x) x) (log x)) (expt x 2))
        """);
    assertThat(output(PLAIN, Derivative::main, "(exp (cos x))"))
        .endsWith("= (* (exp (cos x)) (* -1 (sin x)))\n");
    assertThatThrownBy(() -> Derivative.derive(read("(tan x)"), symbol("x")))
        .hasMessage("There is no rule for (tan x).");
  }

  @Test
  void lispSample() {
    assertThat(output(PLAIN, Lisp::main))
        .isEqualTo("fact\n2432902008176640000\nmap\nadder\n(11 12 13)\ndepth\n100000\n");
  }

  @Test
  void lispLoopsInBoundedMemory(@TempDir Path folder) throws IOException {
    String program =
        "(define loop (lambda (n l) (if (= n 0) l (loop (- n 1) (cons n nil))))) (loop %d nil)";
    Path file = Files.writeString(folder.resolve("loop.lisp"), program.replace("%d", "50000"));
    assertThat(output(PLAIN.withMaxBytes(2 << 20), Lisp::main, file.toString()))
        .isEqualTo("loop\n(1)\n");
    Files.writeString(file, program.replace("%d", "20"));
    assertThat(output(STRESS, Lisp::main, file.toString())).isEqualTo("loop\n(1)\n");
  }

  @Test
  void lispReportsMistakes() {
    assertThatThrownBy(() -> new Lisp().evaluate(read("(f 1)"))).hasMessage("f is not defined.");
    assertThatThrownBy(() -> new Lisp().evaluate(read("(car 1 2)")))
        .hasMessage("Cannot call car with (1 2).");
  }
}
