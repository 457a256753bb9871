package dev.clp.ops5;

import static dev.clp.ops5.Programs.output;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reference's cases leave out. */
class LanguageTest {
  private static final String SHOP =
      """
      (literalize item name price)
      (p cheaper {<a> (item ^price <p>)} (item ^price < <p>) - (sold <p>) --> (write |Ok|))
      (make item ^name tea ^price 3) (make item ^name |Ale| ^price 5) (make item ^price 9)
      (make sold 9)
      """;

  @ParameterizedTest
  @CsvSource({
    "4611686018427387903 + 1, 4611686018427387904",
    "99999999999999999999 * 10, 999999999999999999990",
    "99999999999999999999 - 99999999999999999998, 1",
    "7 // 2, 3.5",
    "1 // 3.0, 0.33333334",
    "-7 \\\\ 2, 1",
    "70000000000 \\\\ -3, -2",
    "2. + +3 + 007, 12",
    "1e10, 1.0e10",
    ".0001, 1.0e-4"
  })
  void computes(String expression, String result) {
    assertThat(output("(write (compute " + expression + "))")).isEqualTo(result + " ");
  }

  @Test
  void largeIntegersMatchAsNumbers() {
    String program =
        """
        (p r (n {<n> > 1.5 <=> 0 100000000000000000000}) --> (write <n>))
        (make n (compute 10000000000 * 10000000000)) (run)
        """;
    assertThat(output(program)).isEqualTo("100000000000000000000 ");
  }

  @Test
  void makeMayComeBeforeRulesAndDeclarations() {
    String program = "(make a ^y 2) (literalize a x y) (p r (a ^y <y>) --> (write <y>)) (run)";
    assertThat(output(program)).isEqualTo("2 ");
  }

  @Test
  void builtRuleMayHoldAGeneratedAtomAndSeesOlderElements() {
    String program =
        """
        (p r (go) --> (bind <g>) (make id <g> right) (make id (genatom) wrong)
           (build s (id \\\\ <g> <x>) --> (write <x> \\\\ <g>)))
        (make go) (run)
        """;
    assertThat(output(program)).isEqualTo("RIGHT G1 ");
  }

  @Test
  void redefiningExcisingAndResettingWithdrawInstantiations() {
    String old = "(p r (a) --> (write old)) (make a) (run 0) (cs) ";
    assertThat(output(old + "(p r (a) --> (write new)) (run)")).isEqualTo("R 1\nNEW ");
    assertThat(output(old + "(excise r) (run)")).isEqualTo("R 1\n");
    assertThat(output(old + "(reset-ops) (wm) (run)")).isEqualTo("R 1\n");
  }

  @Test
  void readsToTheEndOfInput() {
    assertThat(output("(write (accept) (acceptline no) (acceptline no))", "a\r\nb \"c d\""))
        .isEqualTo("A B c d END-OF-FILE ");
  }

  @Test
  void callsFunctionsWrittenInJava() {
    StringWriter output = new StringWriter();
    Ops5 engine = new Ops5(Reader.nullReader(), output);
    engine.define("twice", (caller, arguments) -> List.of(arguments.get(0), arguments.get(0), 0.5));
    engine.define(
        "tell",
        (caller, arguments) -> {
          caller.make("TOLD", arguments.get(0), (Long) arguments.get(1) + 1);
          return List.of();
        });
    engine.evaluate(
        "test.ops",
        """
        (external twice tell)
        (p ask (id <g>) --> (write (twice x)) (call tell <g> 41))
        (p hear (id <g>) (told <g> <n>) --> (write <n>))
        (make id (genatom))
        """);
    assertThat(engine.run()).isEqualTo(Ops5.Stop.NO_RULE);
    assertThat(output).hasToString("X X 0.5 42 ");
  }

  @Test
  void showsItsState() {
    assertThat(output(SHOP + "(wm 2 4) (ppwm item ^price > 5) (cs) (pm cheaper) (matches cheaper)"))
        .isEqualTo(
            """
            2: (ITEM ^NAME |Ale| ^PRICE 5)
            4: (SOLD 9)
            3: (ITEM ^PRICE 9)
            CHEAPER 2 1
            (P CHEAPER
               { <A> (ITEM ^PRICE <P>) }
               (ITEM ^PRICE < <P>)
               - (SOLD <P>)
               -->
               (WRITE |Ok|))
            CHEAPER
              condition 1: 1 2 3
              condition 2: 1 2 3
              conditions 1 to 2: (2 1) (3 1) (3 2)
              condition 3 (negated): 4
              conditions 1 to 3: (2 1)
            """);
  }

  @Test
  void tracesAndStopsAtBreakpoints() {
    assertThat(output(SHOP + "(watch 2) (remove 4) (pbreak cheaper) (run) (pbreak)"))
        .isEqualTo("<=WM: 4: (SOLD 9)\n1. CHEAPER 3 2\nOk \nCHEAPER\n");
  }

  /** Removed elements, copies, dead instantiations and generated atoms must all be reclaimed. */
  @Test
  void runsInConstantMemory() {
    String program =
        """
        (p step (tick <n>) {<lock> (lock)}
           --> (modify 1 ^2 (compute <n> + 1) (genatom)) (remove <lock>) (make key <n>))
        (p relock (key) --> (remove 1) (make lock))
        (p starved (idle) - (lock) --> (halt))
        (p starved-too (idle) (tick) --> (halt))
        (strategy mea) (make idle) (make tick 0) (make lock)
        """;
    try (Heap heap = Heap.create(HeapPolicy.defaults().withMaxBytes(2 << 20))) {
      Ops5.Stop stop =
          heap.call(
              () -> {
                Ops5 engine = new Ops5(Reader.nullReader(), Writer.nullWriter());
                engine.evaluate("test.ops", program);
                return engine.run(100_000);
              });
      assertThat(stop).isEqualTo(Ops5.Stop.LIMIT);
    }
  }
}
