package dev.clp.kl1.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.clp.kl1.Kl1Term;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.syntax.Source;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources at and past the limits that the manual states. */
class SourceLimitsTest {
  private static final String MILLION_DIGITS = "9".repeat(1_000_000);

  @Test
  void nestingHasALimit() {
    assertThat(errors("(".repeat(10_000_001)))
        .containsExactly("2:10000001: brackets and operators are nested more than 10000000 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{", "f(", "- ", "a,", "[a|"})
  void whatIsNeverClosedIsOneError(String opener) {
    assertThat(errors(opener.repeat(100_000) + "("))
        .singleElement()
        .asString()
        .contains("the end of the text");
  }

  @Test
  void numbersMayHaveAnyNumberOfDigits() {
    assertThat(errors("p(" + MILLION_DIGITS + ").\np(16'" + MILLION_DIGITS + ")."))
        .hasSize(2)
        .allMatch(error -> error.contains(":3: integers range from"));
    assertThat(Kl1Term.parse("0." + MILLION_DIGITS).doubleValue()).isEqualTo(1.0);
    assertThat(Kl1Term.parse("0".repeat(1_000_000) + "7").longValue()).isEqualTo(7);
  }

  @Test
  void anErrorQuotesOnlyTheStartOfALongToken() {
    assertThat(errors("p a" + MILLION_DIGITS + "."))
        .singleElement()
        .asString()
        .hasSizeLessThan(200);
  }

  @Test
  void onlySoManyFaultyTermsAreListed() {
    assertThat(errors(").\n".repeat(5000)))
        .hasSize(1001)
        .endsWith("1002:1: more than 1000 terms are faulty; the rest are not listed");
  }

  @Test
  void alternativesAreCountedBeforeTheyAreExpanded() {
    assertThat(errors("p(X) :- " + "(X = 1 ; X = 2), ".repeat(20_000) + "true | true."))
        .containsExactly("2:10: this guard has more than 10000 combinations of alternatives");
    assertThat(
            errors("p(X) :- " + "((X = 1 ; X = 2) -> ".repeat(40) + "true" + ")".repeat(40) + "."))
        .singleElement()
        .asString()
        .contains("would copy more than 10000000 terms");
  }

  @Test
  void conditionalsNestOnlySoDeep() {
    assertThat(errors("p(X) :- " + "(X > 0 -> ".repeat(3001) + "true" + ")".repeat(3001) + "."))
        .containsExactly("2:10: conditionals are nested more than 3000 deep");
  }

  @Test
  void aMacroCannotDoubleWithoutEnd() {
    String doubling = ":- with_macro m. a#a => f(a#a, a#a).\n";
    assertThat(errors(Dialect.PDSS, ":- user_macro m. a#a => x.\n" + doubling.repeat(19)))
        .singleElement()
        .asString()
        .endsWith("a macro can take at most 1000000 terms from others");
  }

  @Test
  void aNumericEscapeTakesOnlyAsciiDigits() {
    assertThat(Kl1Term.parse("'\\x4\uD835\uDFD8'").name()).isEqualTo("\4\uD835\uDFD8");
  }

  @Test
  void aFloatInJavaIsWrittenAlikeOnEveryJdk() {
    assertThat(Kl1Term.parse("2.0e23")).hasToString("2.0E23");
  }

  private static List<String> errors(String clauses) {
    return errors(Dialect.KLIC, clauses);
  }

  private static List<String> errors(Dialect dialect, String clauses) {
    List<Source> files = List.of(new Source("test", ":- module m.\n" + clauses));
    return catchThrowableOfType(
            CompilationException.class, () -> Compiler.compile(files, null, Set.of(), dialect))
        .errors()
        .stream()
        .map(
            error ->
                error.position().line()
                    + ":"
                    + error.position().column()
                    + ": "
                    + error.getMessage())
        .toList();
  }
}
