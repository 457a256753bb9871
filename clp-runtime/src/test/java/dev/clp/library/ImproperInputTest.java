package dev.clp.library;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.library.Checks.assertFails;
import static dev.clp.library.Checks.assertPrints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Alists;
import dev.clp.Clp;
import dev.clp.ConsKind;
import dev.clp.Conses;
import dev.clp.HashTables;
import dev.clp.InPlace;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Sets;
import dev.clp.Sorting;
import dev.clp.Symbols;
import dev.clp.Term;
import dev.clp.TermConsumer;
import dev.clp.TermIterator;
import dev.clp.TermTypeException;
import dev.clp.Terms;
import dev.clp.Trees;
import dev.clp.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ListFunction
class ImproperInputTest {
  private static final List<TermConsumer> WHOLE_LIST_FUNCTIONS =
      List.of(
          Lists::length,
          Lists::reverse,
          Lists::butLast,
          Lists::appendAll,
          list -> Lists.append(list, NIL),
          list -> Lists.reverseOnto(list, NIL),
          list -> Lists.member(list, T),
          list -> Lists.position(list, T),
          list -> Lists.count(list, T),
          list -> Lists.remove(list, T),
          list -> Lists.substitute(list, T, T),
          list -> Lists.map(list, x -> x),
          list -> Lists.map(list, list, Clp::cons),
          list -> Lists.flatMap(list, x -> x),
          list -> Lists.forEach(list, Clp::print),
          list -> Lists.filter(list, Clp::isCons),
          list -> Lists.removeIf(list, Clp::isCons),
          list -> Lists.fold(list, T, Clp::cons),
          list -> Lists.foldRight(list, T, Clp::cons),
          list -> Lists.some(list, Clp::isNil),
          list -> Lists.every(list, Clp::isCons),
          list -> Lists.findIf(list, Clp::isNil),
          list -> Lists.countIf(list, Clp::isNil),
          InPlace::reverse,
          list -> InPlace.append(list, T),
          list -> InPlace.remove(list, T),
          list -> InPlace.removeIf(list, Clp::isCons),
          list -> InPlace.map(list, x -> x),
          list -> InPlace.sort(list, Clp::equal),
          Sorting::sort,
          list -> Sorting.merge(NIL, list, Clp::equal),
          list -> Sets.adjoin(list, T),
          list -> Sets.union(list, NIL),
          list -> Sets.intersection(NIL, list),
          list -> Sets.difference(list, NIL),
          list -> Sets.exclusiveOr(NIL, list),
          list -> Sets.isSubset(list, list),
          Sets::removeDuplicates,
          list -> Alists.assoc(list, T),
          list -> Alists.rassoc(list, T),
          list -> Alists.removeKey(list, T),
          list -> Alists.pairlis(list, list),
          Alists::copyAlist,
          list -> Trees.sublis(T, list),
          Vectors::fromList,
          TermIterator::over,
          JavaValues::toJava,
          list -> JavaValues.toList(list, Clp::print),
          list -> JavaValues.toMap(list, Clp::print, Clp::print));

  @ParameterizedTest
  @EnumSource(ConsKind.class)
  void improperListsAreShownInTheError(ConsKind kind) {
    for (TermConsumer function : WHOLE_LIST_FUNCTIONS) {
      assertFails(
          TermTypeException.class,
          "not circular, but got ((a) (b) (c) (b) (c)",
          () -> function.accept(copy(read("((a) . #1=((b) (c) . #1#))"), kind)));
      assertFails(
          TermTypeException.class,
          "ends in nil, but got ((a) . 5).",
          () -> function.accept(copy(read("((a) . 5)"), kind)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#1=(a . #1#)",
        "#1=(#1# . a)",
        "#1=(#1# . #1#)",
        "(a #1=(b (c #1#)) a)",
        "(a #1=#(#1# #1#))"
      })
  void cyclesEndInAResultOrAnError(String text) {
    long term = read(text);
    assertPrints(term, text);
    assertThat(Terms.isCircular(term)).isTrue();
    assertThat(equal(term, read(text))).isTrue();
    assertThat(Terms.compare(list(term, 1), list(read(text), 2))).isNegative();
    long renamed = read(text.replace('a', 'z'));
    assertThat(equal(Trees.subst(term, symbol("a"), symbol("z")), renamed)).isTrue();
    assertThat(equal(InPlace.subst(read(text), symbol("a"), symbol("z")), renamed)).isTrue();
    assertFails(TermTypeException.class, "not circular", () -> Trees.copyTree(term));
    assertFails(TermTypeException.class, "not circular", () -> Trees.flatten(term));
    assertFails(TermTypeException.class, "not circular", () -> Trees.mapLeaves(term, x -> x));
    assertFails(TermTypeException.class, "not circular", () -> Trees.substIf(term, Clp::isNil, T));
  }

  @Test
  void theEndOfACircularListIsAnError() {
    long ring = read("#1=(1 2 . #1#)");
    assertThat(Terms.isProperList(ring)).isFalse();
    assertPrints(Lists.nth(ring, 5), "2");
    assertFails(TermTypeException.class, "not circular", () -> Lists.last(ring));
    assertFails(TermTypeException.class, "not circular", () -> Lists.copyList(ring));
    assertFails(TermTypeException.class, "not circular", () -> Numbers.sum(ring));
  }

  /** A walk of this list meets a cell that is not shared at every step that is a power of two. */
  private static @Term long doublings(int count) {
    long trees = list(T);
    for (int left = count; left > 0; left--) {
      trees = cons(cons(car(trees), car(trees)), trees);
    }
    return Lists.reverse(trees);
  }

  @Test
  void sharingCannotMakeAWalkExponential() {
    long term = doublings(200);
    assertThat(equal(term, doublings(200))).isTrue();
    assertThat(Terms.isCircular(term)).isFalse();
    assertThat(equal(read(print(term)), term)).isTrue();
    assertThat(Terms.hash(term)).isEqualTo(Terms.hash(doublings(200)));
    assertThat(equal(Trees.subst(Trees.subst(term, T, 0), 0, T), term)).isTrue();
  }

  @Test
  void typeErrorsShowTheValueShortened() {
    long large = Lists.range(0, 100_000);
    assertFails(
        TermTypeException.class,
        "JavaValues.toMap needs each element to be a (key . value) pair, but got 0.",
        () -> JavaValues.toMap(large, Clp::print, Clp::print));
    assertFails(
        TermTypeException.class,
        "HashTables.size needs a hash table, but got (0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 ...",
        () -> HashTables.size(large));
    assertFails(
        TermTypeException.class,
        "Lists.length needs a list, but got #(1).",
        () -> Lists.length(Vectors.of(1)));
    assertFails(
        TermTypeException.class,
        "Numbers.max needs a number, but got \"2\".",
        () -> Numbers.max(1, string("2")));
    assertFails(
        TermTypeException.class, "pair, but got b.", () -> Alists.assoc(read("((a) b)"), T));
    assertFails(
        TermTypeException.class,
        "caddr needs conses all along its path, but got (1 2).",
        () -> Conses.caddr(list(1, 2)));
    assertFails(
        TermTypeException.class,
        "a java.util.List, but got #<object java.lang.String>",
        () -> JavaValues.unwrap(JavaValues.wrap(""), List.class));
    assertFails(
        TermTypeException.class, "needs a symbol, but got 1.", () -> Symbols.propertyList(1));
    assertFails(
        IndexOutOfBoundsException.class,
        "index 2 is outside (1 2).",
        () -> InPlace.setNth(list(1, 2), 2, T));
    assertFails(IllegalArgumentException.class, "but got -1.", () -> Lists.nth(NIL, -1));
    assertFails(
        UnsupportedOperationException.class,
        "static final",
        () -> InPlace.reverse(copy(list(1, 2), ConsKind.STATIC)));
  }

  @Test
  void aJavaCollectionMayNotContainItself() {
    Object[] array = new Object[1];
    array[0] = List.of(1, array);
    assertFails(
        IllegalArgumentException.class,
        "Object[] that contains itself",
        () -> JavaValues.fromJava(array));
  }
}
