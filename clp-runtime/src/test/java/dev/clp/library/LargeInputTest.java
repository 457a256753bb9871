package dev.clp.library;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.list;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.times;
import static dev.clp.library.Checks.assertPrints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Alists;
import dev.clp.Clp;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.Heap;
import dev.clp.InPlace;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Sets;
import dev.clp.Sorting;
import dev.clp.Term;
import dev.clp.TermText;
import dev.clp.Terms;
import dev.clp.Trees;
import org.junit.jupiter.api.Test;

/** A million elements and a million levels, on the default stack. */
@ListFunction
class LargeInputTest {
  private static final int SIZE = 1_000_000;

  /** The heap is not verified afterwards, which would take longer than the test. */
  private static void alone(Runnable test) {
    try (Heap heap = Heap.create(Checks.PLAIN)) {
      heap.run(test);
    }
  }

  private static void assertLength(@Term long list, int length) {
    assertThat(Lists.length(list)).isEqualTo(length);
  }

  @Test
  void longLists() {
    alone(
        () -> {
          long numbers = Lists.range(0, SIZE);
          assertLength(
              Lists.append(Lists.butLast(numbers), Lists.copyList(Lists.last(numbers))), SIZE);
          assertLength(Lists.remove(Lists.substitute(numbers, 5, 6), 6), SIZE - 2);
          assertLength(Lists.flatMap(Lists.filter(numbers, Numbers::isOdd), n -> list(n, n)), SIZE);
          assertThat(Lists.every(Lists.map(numbers, numbers, Clp::minus), Numbers::isZero))
              .isTrue();
          assertThat(equal(Lists.foldRight(numbers, NIL, Clp::cons), numbers)).isTrue();
          assertPrints(minus(Lists.fold(numbers, 0, Clp::plus), Numbers.sum(numbers)), "0");
          assertPrints(
              Alists.assoc(Alists.copyAlist(Alists.pairlis(numbers, numbers)), SIZE - 1),
              "(999999 . 999999)");
          assertThat(
                  equal(
                      JavaValues.fromJava(JavaValues.toJava(numbers)),
                      read(TermText.pretty(numbers))))
              .isTrue();
          assertLength(
              InPlace.removeIf(
                  InPlace.map(InPlace.reverse(numbers), Numbers::negate), Numbers::isOdd),
              SIZE / 2);
        });
  }

  @Test
  void sortingAndSets() {
    alone(
        () -> {
          long numbers = Lists.range(0, SIZE);
          long shuffled = Lists.map(numbers, n -> Numbers.modulo(times(n, 7919), SIZE));
          assertThat(equal(Sorting.sort(shuffled, Clp::lessThan), numbers)).isTrue();
          assertLength(Sets.removeDuplicates(Sorting.merge(numbers, numbers, Clp::lessThan)), SIZE);
          assertPrints(Sets.difference(Lists.range(1, SIZE + 1), shuffled), "(1000000)");
        });
  }

  @Test
  void aLargeTable() {
    alone(
        () -> {
          long table = HashTables.make(Equivalence.EQUAL);
          for (int key = 0; key < SIZE; key++) {
            HashTables.put(table, key, -key);
          }
          assertThat(HashTables.size(table)).isEqualTo(SIZE);
          assertThat(
                  Lists.every(
                      HashTables.keys(table), key -> isZeroSum(key, HashTables.get(table, key))))
              .isTrue();
        });
  }

  private static boolean isZeroSum(@Term long left, @Term long right) {
    return Numbers.isZero(plus(left, right));
  }

  @Test
  void deepLists() {
    alone(
        () -> {
          String text = "(".repeat(SIZE) + "a" + ")".repeat(SIZE);
          long deep = read(text);
          long renamed = Trees.subst(deep, symbol("a"), symbol("b"));
          assertThat(print(deep).equals(text)).isTrue();
          assertThat(Terms.compare(Trees.copyTree(deep), renamed)).isNegative();
          assertThat(
                  equal(
                      Trees.sublis(deep, read("((a . b) ((c) . d))"), Equivalence.EQUAL), renamed))
              .isTrue();
          assertThat(equal(Trees.mapLeaves(deep, leaf -> symbol("b")), renamed)).isTrue();
          assertPrints(Trees.flatten(JavaValues.fromJava(JavaValues.toJava(deep))), "(\"a\")");
          assertPrints(Trees.flatten(InPlace.subst(deep, symbol("a"), 1)), "(1)");
        });
  }

  @Test
  void deepVectors() {
    alone(
        () -> {
          String text = "#(x (".repeat(SIZE / 2) + "a" + ")".repeat(SIZE);
          long deep = read(text);
          assertThat(TermText.printShared(deep).equals(text)).isTrue();
          assertThat(equal(read(TermText.pretty(deep, 8)), deep)).isTrue();
          long table = HashTables.make(Equivalence.EQUAL);
          HashTables.put(table, deep, 1);
          assertPrints(HashTables.get(table, deep), "1");
        });
  }
}
