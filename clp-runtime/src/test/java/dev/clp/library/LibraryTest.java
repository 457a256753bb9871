package dev.clp.library;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.kindOf;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.real;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;
import static dev.clp.Clp.times;
import static dev.clp.library.Checks.assertFails;
import static dev.clp.library.Checks.assertPrints;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Alists;
import dev.clp.Clp;
import dev.clp.ConsKind;
import dev.clp.Conses;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Root;
import dev.clp.Sets;
import dev.clp.Sorting;
import dev.clp.Symbols;
import dev.clp.TermFiles;
import dev.clp.TermIterator;
import dev.clp.TermText;
import dev.clp.TermType;
import dev.clp.Terms;
import dev.clp.Trees;
import dev.clp.Vectors;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/** What has no counterpart in the answers recorded from Common Lisp. */
@ListFunction
class LibraryTest {
  @Test
  void compositionsOfCarAndCdr() {
    long tree = read("(((1 . 2) 3 . 4) (5 . 6) 7 8 . 9)");
    assertPrints(
        list(
            Conses.caaar(tree),
            Conses.cdaar(tree),
            Conses.cadar(tree),
            Conses.cddar(tree),
            Conses.caadr(tree),
            Conses.cdadr(tree),
            Conses.caddr(tree),
            Conses.cadddr(tree),
            Conses.cddddr(tree)),
        "(1 2 3 4 5 6 7 8 9)");
    assertPrints(
        list(
            Conses.caar(tree),
            Conses.cdar(tree),
            Conses.cadr(tree),
            Conses.cddr(tree),
            Conses.cdddr(tree)),
        "((1 . 2) (3 . 4) (5 . 6) (7 8 . 9) (8 . 9))");
  }

  @Test
  void theDefaultTestIsEql() {
    long items = read("(\"s\" 1e300 (a))");
    long others = copy(read(print(items)), ConsKind.SEMI_STATIC);
    assertPrints(Sets.intersection(items, others), "(1.0E300)");
    assertPrints(Sets.intersection(items, others, Equivalence.EQ), "nil");
    assertPrints(Lists.map(others, item -> Lists.position(items, item)), "(-1 1 -1)");
    assertPrints(
        Alists.removeKey(read("((1e300 . a) nil (\"s\" . b) (1e300 . c))"), real(1e300)),
        "(nil (\"s\" . b))");
  }

  @Test
  void theStandardOrderCoversAllTypes() {
    String sorted =
        "(-inf.0 -1 0 -0.0 0.0 9.007199254740992E15 9007199254740993 +nan.0 nil a b \"a\" (1) (1 2) (a) #(9) #(1 2))";
    assertPrints(Sorting.sort(Lists.reverse(read(sorted))), sorted);
    long atoms =
        list(
            1,
            real(1e300),
            NIL,
            string("表"),
            list(1),
            Vectors.of(),
            HashTables.make(),
            TermFiles.openInput(InputStream.nullInputStream(), "empty", UTF_8),
            JavaValues.wrap(this));
    assertThat(JavaValues.toList(atoms, Terms::typeOf)).containsExactly(TermType.values());
  }

  @Test
  void walksOverLeaves() {
    Checks.on(
        Checks.STRESS,
        () -> {
          long tree = read("(1 (2 nil (3 . 4)) #(5))");
          List<String> order = new ArrayList<>();
          assertPrints(
              Trees.mapLeaves(tree, leaf -> order.add(print(leaf)) ? list(leaf) : NIL),
              "((1) ((2) nil ((3) 4)) (#(5)))");
          assertThat(order).containsExactly("1", "2", "3", "4", "#(5)");
          assertPrints(Trees.flatten(tree), "(1 2 3 4 #(5))");
          assertThat(TermText.printShared(Trees.copyTree(read("(#1=(a) #1#)"))))
              .isEqualTo("((a) (a))");
        });
  }

  @Test
  void propertyListsBelongToTheirHeap() {
    Checks.on(
        Checks.STRESS,
        () -> {
          long apple = symbol("apple");
          Symbols.putProperty(apple, symbol("colour"), list(symbol("green")));
          Symbols.putProperty(apple, symbol("size"), 3);
          Symbols.putProperty(apple, symbol("colour"), list(string("red")));
          assertPrints(Symbols.propertyList(apple), "(size 3 colour (\"red\"))");
          assertThat(kindOf(Symbols.getProperty(apple, symbol("colour"))))
              .isEqualTo(ConsKind.SEMI_STATIC);
          Checks.on(Checks.PLAIN, () -> assertPrints(Symbols.propertyList(symbol("apple")), "nil"));
          assertThat(Symbols.removeProperty(apple, symbol("size"))).isTrue();
          assertThat(Symbols.removeProperty(apple, symbol("size"))).isFalse();
          assertThat(Symbols.removeProperty(apple, symbol("colour"))).isTrue();
          assertPrints(Symbols.getProperty(apple, symbol("colour"), 0), "0");
        });
  }

  @Test
  void gensymSkipsNamesThatAreTaken() {
    int number = Integer.parseInt(text(Symbols.gensym()).substring("#:g".length()));
    long taken = symbol("#:g" + (number + 1));
    long fresh = Symbols.gensym();
    assertThat(fresh == taken).isFalse();
    assertPrints(fresh, "#:g" + (number + 2));
    assertThat(read(print(fresh)) == fresh).isTrue();
  }

  @Test
  void exchangesValuesWithJava() {
    Checks.on(
        Checks.STRESS,
        () -> {
          Object other = new Object();
          long term =
              JavaValues.fromJava(
                  Arrays.asList(
                      1,
                      2.5f,
                      "s",
                      true,
                      null,
                      List.of(List.of(7L)),
                      new Object[] {'c'},
                      Root.of(symbol("x")),
                      other));
          assertPrints(term, "(1 2.5 \"s\" t nil ((7)) #(\"c\") x #<object java.lang.Object>)");
          Object[] expected = {
            1L, 2.5, "s", true, List.of(), List.of(List.of(7L)), new Object[] {"c"}, "x", other
          };
          assertThat(((List<?>) JavaValues.toJava(term)).toArray()).isEqualTo(expected);
          assertThat(Lists.position(term, JavaValues.wrap(other))).isEqualTo(8);
          assertThat(JavaValues.toMap(read("((a . 1) nil (a . 2))"), Clp::text, Clp::intValue))
              .isEqualTo(Map.of("a", 1));
          long table = JavaValues.fromMap(Map.of("k", "v"), Clp::symbol, Clp::string);
          assertThat(JavaValues.toMap(table, Clp::print, Clp::print))
              .isEqualTo(Map.of("k", "\"v\""));
        });
  }

  @Test
  void iteratesOverListsAndVectors() {
    Checks.on(
        Checks.STRESS,
        () -> {
          TermIterator iterator =
              TermIterator.over(Vectors.copyOf(Vectors.fromList(read("((a))")), 2, T));
          assertPrints(list(iterator.next(), iterator.next()), "((a) t)");
          assertThat(iterator.hasNext()).isFalse();
          assertFails(NoSuchElementException.class, "no more", () -> print(iterator.next()));
        });
  }

  @Test
  void arithmeticKeepsToItsRange() {
    long smallest = Numbers.negate(Numbers.power(2, 61));
    long minimum = times(smallest, 2);
    assertPrints(Numbers.power(-4, 31), print(minimum));
    assertPrints(
        list(
            Numbers.power(-1, integer(1L << 61)), Numbers.power(2, -1), Numbers.divide(real(1), 0)),
        "(1 0.5 +inf.0)");
    assertThat(Numbers.sameValue(integer((1L << 53) + 1), real(0x1p53))).isFalse();
    assertThat(Numbers.lessOrEqual(real(Double.NaN), real(Double.NaN))).isFalse();
    assertFails(ArithmeticException.class, "overflow", () -> Numbers.abs(minimum));
    assertFails(ArithmeticException.class, "overflow", () -> Numbers.divide(minimum, -1));
    assertFails(ArithmeticException.class, "2 to the power 62", () -> Numbers.power(2, 62));
    assertFails(ArithmeticException.class, "divide 7 by zero", () -> Numbers.modulo(7, 0));
    assertFails(
        ArithmeticException.class, "1.0E30 has no integer", () -> Numbers.round(real(1e30)));
  }
}
