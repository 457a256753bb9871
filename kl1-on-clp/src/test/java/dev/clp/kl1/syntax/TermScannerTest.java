package dev.clp.kl1.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermScannerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.\u3000",
        "a.\u00A0",
        "1.\n",
        "1.0'+'2. ",
        "1.0e+0'+'2. ",
        "\u30000'.. ",
        "0'é'+'1. ",
        "'a\\\r\nb. c'. "
      })
  void aTermEndsWhereTheLexerEndsIt(String term) {
    TermScanner scanner = new TermScanner();
    List<String> terms = new ArrayList<>();
    for (byte octet : (term + "next. ").getBytes(UTF_8)) {
      if (scanner.add(Byte.toUnsignedInt(octet))) {
        terms.add(scanner.take());
      }
    }
    assertThat(terms).containsExactly(term.replace("\r\n", "\n"), "next. ");
  }
}
