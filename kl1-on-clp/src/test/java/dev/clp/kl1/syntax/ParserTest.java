package dev.clp.kl1.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " reads as ",
      quoteCharacter = '§',
      textBlock =
          """
          -1 reads as -1
          - 1 reads as -1
          -(1) reads as -(1)
          - (1) reads as -(1)
          +3 reads as +(3)
          3 -1 reads as -(3,1)
          3 - -1 reads as -(3,-1)
          -2^2 reads as ^(-2,2)
          - - a reads as -(-(a))
          f(-) reads as f(-)
          f(;) reads as f(;)
          f(+, -) reads as f(+,-)
          mod = 3 reads as =(mod,3)
          module#m reads as #(module,m)
          1.5E3 reads as 1500.0
          .(H,T) reads as .(H,T)
          [a,b|T] reads as .(a,.(b,T))
          {a,{}} reads as {a,{}}
          a++ + b reads as +(++(a),b)
          0'' reads as 39
          0'\\ reads as 92
          -4611686018427387904 reads as -4611686018427387904
          "ab" "cd" reads as [97, 98, 99, 100]
          "\\a\\b\\t\\n\\v\\f\\r" reads as [7, 8, 9, 10, 11, 12, 13]
          "\\0\\7\\1012\\377\\x41\\q" reads as [0, 7, 65, 50, 255, 65, 113]
          "é" reads as [195, 169]
          """)
  void reads(String text, String canonical) {
    assertThat(canonical(parser(text).only())).isEqualTo(canonical);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(a:-b)",
        "f(a;b)",
        "a* -b",
        "a= \\+b",
        "2 mod 3 mod 4",
        "f (a)",
        "f()",
        "1e10",
        ".5",
        "1'101",
        "8'9",
        "[a|b,c]",
        "[a|b|c]",
        "(a",
        "a)",
        "{a",
        "\"a",
        "'a",
        "/* a",
        "0'",
        "a ',' b",
        "\"\\400\"",
        "1.0e999",
        "99999999999999999999",
        "a \0",
        ""
      })
  void rejects(String text) {
    assertThatThrownBy(() -> parser(text).only()).isInstanceOf(SourceError.class);
  }

  @Test
  void aBackslashJoinsTheLinesOfAString() {
    assertThat(canonical(parser("\"a\\\nb\nc\"").only())).isEqualTo("[97, 98, 10, 99]");
  }

  @Test
  void readingGoesOnAfterAFaultyTerm() {
    Parser parser = parser("first.\nf(a b).\nlast.");

    assertThat(canonical(parser.next())).isEqualTo("first");
    assertThatThrownBy(parser::next)
        .isInstanceOfSatisfying(
            SourceError.class, error -> assertThat(error.position()).hasToString("test:2:5"));
    assertThat(canonical(parser.next())).isEqualTo("last");
    assertThat(parser.hasNext()).isFalse();
  }

  @Test
  void anExcerptOfALongLineIsShort() {
    Source source = new Source("test", "a".repeat(10_000) + "!" + "b".repeat(10_000));

    assertThat(source.at(10_000).excerpt()).contains("a!b").hasSizeLessThan(400);
  }

  private static Parser parser(String text) {
    return new Parser(new Source("test", text), Operators.klic());
  }

  private static String canonical(Node node) {
    if (node instanceof Node.Structure structure) {
      String inside = node.arguments().stream().map(ParserTest::canonical).collect(joining(","));
      return structure.shape() == Node.Shape.VECTOR
          ? "{" + inside + "}"
          : structure.name() + "(" + inside + ")";
    } else if (node instanceof Node.Atom atom) {
      return atom.name();
    } else if (node instanceof Node.Variable variable) {
      return variable.name();
    } else if (node instanceof Node.Int integer) {
      return Long.toString(integer.value());
    } else if (node instanceof Node.Real real) {
      return Double.toString(real.value());
    }
    return ((Node.Text) node).bytes().chars().boxed().toList().toString();
  }
}
