package dev.clp.library;

import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.ListFunction;
import dev.clp.TermSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader has no limit but memory, and its messages stay short. */
@ListFunction
class LongTextTest {
  private static final String MILLION_DIGITS = "9".repeat(1_000_000);

  @Test
  void numbersMayHaveAnyNumberOfDigits() {
    assertThat(doubleValue(read("0." + MILLION_DIGITS))).isEqualTo(1.0);
    assertThat(print(read("0".repeat(1_000_000) + "7"))).isEqualTo("7");
    assertRefused(MILLION_DIGITS, "line 1, column 1: this integer is outside");
    assertRefused("1e" + MILLION_DIGITS, "line 1, column 1: this number is too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "#(", "'(", "(a . "})
  void whatIsNeverClosedIsRefusedAtAnyDepth(String opener) {
    assertRefused(opener.repeat(100_000), "this ( is never closed");
  }

  @Test
  void aLongLabelIsQuotedInPart() {
    assertRefused("#" + MILLION_DIGITS + "#", "9...= comes before");
  }

  @Test
  void aLabelCannotBeGivenTwiceToOneForm() {
    assertRefused("#1=#1=a", "line 1, column 4: the label #1= is defined twice");
    assertRefused("#1=#1#", "no #1= comes before");
  }

  private static void assertRefused(String text, String problem) {
    assertThatThrownBy(() -> print(read(text)))
        .isInstanceOf(TermSyntaxException.class)
        .message()
        .contains(problem)
        .hasSizeLessThan(200);
  }
}
