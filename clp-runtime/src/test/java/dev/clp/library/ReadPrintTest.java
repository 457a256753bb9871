package dev.clp.library;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.real;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.library.Checks.assertFails;
import static dev.clp.library.Checks.assertPrints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.TermSyntaxException;
import dev.clp.TermText;
import dev.clp.Terms;
import dev.clp.Vectors;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ListFunction
class ReadPrintTest {
  private static final String[] AWKWARD = {
    "a",
    "nil",
    "1",
    "-",
    "+",
    ".",
    "e",
    "#",
    "#:",
    "|",
    "\\",
    "\"",
    "'",
    ";",
    "(",
    ")",
    " ",
    "\n",
    "\r",
    "\t",
    "\0",
    "\uFEFF",
    "\u00A0",
    "é",
    "表",
    "\uD83D\uDE00",
    "\uD83D",
    "+inf.0",
    "<",
    "="
  };

  @Property(tries = 400, seed = "3")
  void readingUndoesEveryWayOfPrinting(@ForAll long seed) {
    Random random = new Random(seed);
    Checks.on(
        random.nextBoolean() ? Checks.STRESS : Checks.PLAIN,
        () -> {
          long term = copy(randomGraph(random), Checks.anyKind(random));
          assertThat(equal(read(print(term)), term)).as(print(term)).isTrue();
          String pretty = TermText.pretty(term, 1 + random.nextInt(60));
          assertThat(equal(read(pretty), term)).as(pretty).isTrue();
          String shared = TermText.printShared(term);
          assertThat(TermText.printShared(read(shared))).isEqualTo(shared);
          assertThat(equal(read(shared), term)).as(shared).isTrue();
          assertThat(Terms.hash(read(print(term)))).isEqualTo(Terms.hash(term));
        });
  }

  /** Each new part may refer to any earlier one, and some are then bent back into cycles. */
  private static @Term long randomGraph(Random random) {
    int size = 1 + random.nextInt(24);
    long parts = Vectors.make(size, NIL);
    for (int index = 0; index < size; index++) {
      long first =
          index == 0 || random.nextBoolean()
              ? randomAtom(random)
              : Vectors.get(parts, random.nextInt(index));
      long second = Vectors.get(parts, Math.max(0, index - 1));
      long part =
          switch (random.nextInt(8)) {
            case 0 -> Vectors.of(first, second);
            case 1 -> list(Vectors.of(), second, first);
            case 2 -> cons(second, first);
            default -> cons(first, second);
          };
      Vectors.set(parts, index, part);
    }
    for (int cycles = random.nextInt(5) - 2; cycles > 0; cycles--) {
      long from = Vectors.get(parts, random.nextInt(size));
      long to = Vectors.get(parts, random.nextInt(size));
      if (!isCons(from)) {
        Vectors.set(from, 0, to);
      } else if (random.nextBoolean()) {
        setCar(from, to);
      } else {
        setCdr(from, to);
      }
    }
    return Vectors.get(parts, size - 1);
  }

  private static @Term long randomAtom(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      text.append(AWKWARD[random.nextInt(AWKWARD.length)]);
    }
    return switch (random.nextInt(5)) {
      case 0 -> integer(random.nextLong() >> (1 + random.nextInt(63)));
      case 1 -> real(Double.longBitsToDouble(random.nextLong()));
      case 2 -> string(text.toString());
      default -> symbol(text.toString());
    };
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0.1,
        -0.0,
        2e-3,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.NaN,
        Double.NEGATIVE_INFINITY
      })
  void doublesSurviveInAnyLocale(double value) {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(Double.valueOf(doubleValue(read(print(real(value))))))
          .isEqualTo(Double.valueOf(value));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void readsTheWholeSyntax() {
    assertPrints(
        TermText.readAll("'a ; note\r\n(1 . 2) #| x #| y |# |# |a b| \"q\\\"\" #(1 #() (b)) 表 ()"),
        "((quote a) (1 . 2) |a b| \"q\\\"\" #(1 #() (b)) 表 nil)");
  }

  @Test
  void labelsMayNameAnEnclosingVector() {
    long vector = read("#1=#(a (#1# . #1#) #2=#(#1# #2#))");
    assertThat(cdr(Vectors.get(vector, 1)) == vector).isTrue();
    assertPrints(vector, "#1=#(a (#1# . #1#) #2=#(#1# #2#))");
  }

  @Test
  void onlyPrintSharedLabelsPlainSharing() {
    long term = read("(#1=(a) #1# . #1#)");
    assertPrints(term, "((a) (a) a)");
    assertThat(TermText.printShared(term)).isEqualTo("(#1=(a) #1# . #1#)");
  }

  @Test
  void atomsWithStateAreUnreadable() {
    String text = print(list(HashTables.make(Equivalence.EQUAL), JavaValues.wrap(new int[0])));
    assertThat(text).isEqualTo("(#<hash-table equal 0> #<object int[]>)");
    assertFails(TermSyntaxException.class, "column 2: #<...> stands for", () -> read(text));
  }

  @Test
  void prettyPrintingIndentsWhatDoesNotFit() {
    long term =
        read(
            "(defun fact (n) (if (< n 2) 1 (* n (fact (- n 1)))) (1 2 3 4 5 6 7 8 9 10 11 12 13 14 . 15))");
    assertThat(TermText.pretty(term, 28))
        .isEqualTo(
            """
        (defun fact
          (n)
          (if (< n 2)
            1
            (* n (fact (- n 1))))
          (1 2 3 4 5 6 7 8 9 10 11
           12 13 14 . 15))""");
    assertThat(TermText.pretty(term, 200)).isEqualTo(print(term));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      (a/ (b          ~ line 2, column 2: this ( is never closed
      #(a             ~ line 1, column 1: this ( is never closed
      #(a . b)        ~ line 1, column 5: a dot must stand
      (a . b c)       ~ line 1, column 8: only one form may follow
      )               ~ line 1, column 1: this ) closes nothing
      a b             ~ line 1, column 3: there is more
      (/ "abc         ~ line 2, column 2: this string is never closed
      (#1#)           ~ line 1, column 2: no #1= comes before
      (#1=a #1=b)     ~ line 1, column 7: the label #1= is defined twice
      #x10            ~ line 1, column 1: # must begin
      (')             ~ line 1, column 3: expected a form
      4611686018427387904 ~ line 1, column 1: this integer is outside
      """)
  void syntaxErrorsGiveLineAndColumn(String text, String message) {
    assertFails(TermSyntaxException.class, message, () -> read(text.replace('/', '\n')));
  }
}
