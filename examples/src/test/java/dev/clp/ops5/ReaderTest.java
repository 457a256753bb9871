package dev.clp.ops5;

import static dev.clp.ops5.Programs.output;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.ops5.syntax.Lexer;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long numbers, large declarations, and atoms that are easily misread. */
class ReaderTest {
  private static final String MILLION_DIGITS = "9".repeat(1_000_000);

  @Test
  void anIntegerOfAMillionDigitsIsReadComparedAndWritten() {
    String program = "(p r (n {<n> > 1 > 1e30 < 1%s}) --> (write <n>)) (make n (accept)) (run)";
    assertThat(output(program.formatted(MILLION_DIGITS), "+00" + MILLION_DIGITS + ".").strip())
        .isEqualTo(MILLION_DIGITS);
  }

  @ParameterizedTest
  @ValueSource(ints = {62, 63, 1660, 1661, 3322, 5000, 40_000})
  void longIntegersKeepTheirValues(int bits) {
    BigInteger value = new BigInteger(bits, new Random(bits)).setBit(bits - 1);
    for (BigInteger signed : List.of(value, value.negate())) {
      assertThat(output("(write (compute " + signed + " + 1))").strip())
          .isEqualTo(signed.add(BigInteger.ONE).toString());
    }
  }

  @Test
  void largeIntegersAreOrderedAmongAllNumbers() {
    String big = "0".repeat(20);
    List<String> ascending =
        List.of(
            "-1e30",
            "-20" + big,
            "-3" + big,
            "-2" + big,
            "-0.5",
            "0",
            "7",
            "2" + big,
            "2.5e20",
            "3" + big,
            "10" + big);
    for (int low = 0; low < ascending.size(); low++) {
      for (int high = 0; high < ascending.size(); high++) {
        String program = "(p r (n < %s) --> (write yes)) (make n %s) (run)";
        assertThat(output(program.formatted(ascending.get(high), ascending.get(low))).strip())
            .isEqualTo(low < high ? "YES" : "");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3.3561888e7, 3.356189e7",
    "2.2e10, 2.2e10",
    "1.1e15, 1.1e15",
    "-2.2856919e9, -2.285692e9",
    "1.17549435e-38, 1.1754944e-38",
    "1e-45, 1.4e-45",
    "1234567.0, 1234567.0",
    "0.00123456, 0.00123456",
    "1e7, 1.0e7"
  })
  void floatsAreWrittenWithTheFewestDigits(String source, String written) {
    assertThat(output("(write " + source + ")").strip()).isEqualTo(written);
  }

  @Test
  void aFaultQuotesOnlyTheStartOfALongAtom() {
    String program = "(make a %1$s.0)\n(p r%1$s (a) --> (x))\n%1$s".formatted(MILLION_DIGITS);
    assertThatThrownBy(() -> output(program)).message().hasLineCount(3).hasSizeLessThan(600);
  }

  @Test
  void aClassMayUseEveryField() {
    String attributes =
        IntStream.rangeClosed(2, 65_535).mapToObj(i -> "a" + i).collect(joining(" "));
    assertThat(output("(literalize c " + attributes + ") (write (litval a65535))").strip())
        .isEqualTo("65535");
    assertThatThrownBy(() -> output("(literalize c more " + attributes + ")"))
        .hasMessage("test.ops:1: a class can have at most 65534 attributes");
  }

  @Test
  void quotedSymbolsKeepTheirNames() {
    assertThat(output("(write |nil|)").strip()).isEqualTo("nil");
    assertThat(output("(make |\u01C5|) (wm)").strip()).isEqualTo("1: (|\u01C5|)");
  }

  @Test
  void thePromptTakesTheLinesOfOneCommandOnce() {
    Deque<String> lines = new ArrayDeque<>(List.of("1e99 |)", "| ; )", "#| )", "|# )", "(next)"));
    Lexer.skipOpenForms("; pasted\n(make a", lines::poll);
    assertThat(lines).containsExactly("(next)");
  }
}
