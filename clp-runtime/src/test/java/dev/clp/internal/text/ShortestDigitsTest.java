package dev.clp.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestDigitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.0E23",
        "1.0E23",
        "-0.002",
        "4.9E-324",
        "9.9E-324",
        "2.82879384806159E17",
        "1.7976931348623157E308",
        "0.30000000000000004",
        "1234567.8901234567",
        "-0.0"
      })
  void printsWhatLaterJavasDo(String text) {
    assertThat(ShortestDigits.of(Double.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void noShorterDecimalReadsAsTheSameDouble() {
    Random random = new Random(3);
    for (int round = 0; round < 3000; round++) {
      int exponent = random.nextInt(2000) - 1000;
      double value = Math.scalb(round % 2 == 0 ? 1 : 1 + random.nextDouble(), exponent);
      BigDecimal printed = new BigDecimal(ShortestDigits.of(value)).stripTrailingZeros();
      assertThat(Double.parseDouble(printed.toString())).isEqualTo(value);
      if (printed.precision() > 2) {
        for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
          BigDecimal shorter =
              new BigDecimal(value).round(new MathContext(printed.precision() - 1, mode));
          assertThat(Double.parseDouble(shorter.toString())).isNotEqualTo(value);
        }
      }
    }
  }
}
