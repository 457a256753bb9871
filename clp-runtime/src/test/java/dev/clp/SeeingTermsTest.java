package dev.clp;

import static dev.clp.Clp.cons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;
import static dev.clp.TermAssertions.assertEqualTerms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.RawWords;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ListFunction
class SeeingTermsTest {
  @Test
  void aRootPrintsTheStartOfItsTerm() {
    assertThat(Root.of(read("(a \"b\" 1.5)"))).hasToString("(a \"b\" 1.5)");
    assertThat(Root.of(symbol("alone"))).hasToString("alone");
    assertThat(Root.of(Lists.range(0, 100_000)).toString()).startsWith("(0 1 2").hasSize(63);
    assertThat(Root.of(read("#1=(a . #1#)")).toString()).startsWith("(a a a").endsWith("...");
  }

  @Test
  void aRootOfAClosedHeapSaysSo() {
    Root root;
    try (Heap heap = Heap.create()) {
      root = heap.call(() -> Root.of(list(1, 2)));
      assertThat(root).hasToString("(1 2)");
    }
    assertThat(root.toString()).matches("#<cell of heap \\d+, which has ended>");
  }

  @Test
  void aRootNeverShowsAnotherTermWhileItsHeapCollects() {
    Set<String> seen = new HashSet<>();
    try (Heap heap = Heap.create(HeapPolicy.defaults().withStress(true))) {
      Root root = heap.call(() -> Root.of(list(1, 2, 3)));
      CompletableFuture<Void> work = CompletableFuture.runAsync(() -> heap.run(() -> churn(root)));
      while (!work.isDone()) {
        seen.add(root.toString());
      }
      work.join();
      seen.add(root.toString());
    }
    seen.removeIf(text -> text.startsWith("#<unreadable: "));
    assertThat(seen).containsExactly("(1 2 3)");
  }

  private static void churn(Root root) {
    for (int round = 0; round < 30_000; round++) {
      long unused = Lists.makeList(round % 7, 9);
      root.set(list(1, 2, 3));
    }
  }

  @Test
  @RawWords
  void showingATermMakesNoCell() {
    long term = read("#1=(1e300 \"text\" #(a b) . #1#)");
    long wordsBefore = Memory.current().allocatedWords();
    assertThat(TermDebug.show(term)).isEqualTo("#1=(1.0E300 \"text\" #(a b) . #1#)");
    assertThat(Memory.current().allocatedWords()).isEqualTo(wordsBefore);
  }

  @Test
  void equalTermsPass() {
    assertEqualTerms("(1 (2 . 3))", list(1, cons(2, 3)));
    assertEqualTerms(read("#1=(a . #1#)"), read("#1=(a a . #1#)"));
    assertThatThrownBy(() -> assertEqualTerms("1", 2))
        .isInstanceOf(AssertionError.class)
        .hasMessage("The terms differ.\nexpected: 1\n but was: 2");
  }

  @ParameterizedTest
  @CsvSource({
    "(+ x (* 2 y)), (+ x (* 3 y)), element 1 of element 2, 2, 3",
    "(a b c), (a b), the tail at index 2, (c), nil",
    "(#(a b)), (#(a c)), element 1 of element 0, b, c",
    "(a #(b)), (a #(b c)), element 1, #(b), #(b c)"
  })
  void aFailureShowsBothTermsAndTheFirstDifference(
      String expected, String actual, String place, String expectedPart, String actualPart) {
    assertThatThrownBy(() -> assertEqualTerms(expected, read(actual)))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            "The terms differ.\nexpected: %s\n but was: %s\n"
                + "The first difference is in %s:\nexpected: %s\n but was: %s",
            expected, actual, place, expectedPart, actualPart);
  }

  @Test
  void aDeepDifferenceGivesAShortMessage() {
    String open = "(".repeat(100_000);
    String close = ")".repeat(100_000);
    assertThatThrownBy(() -> assertEqualTerms(open + "a" + close, read(open + "b" + close)))
        .message()
        .contains("(99980 more levels)")
        .endsWith("expected: a\n but was: b")
        .hasSizeLessThan(5000);
  }
}
