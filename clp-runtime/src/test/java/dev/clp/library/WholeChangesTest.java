package dev.clp.library;

import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;
import static dev.clp.library.Checks.assertPrints;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.ConsKind;
import dev.clp.InPlace;
import dev.clp.ListFunction;
import dev.clp.Numbers;
import dev.clp.Root;
import java.util.List;
import org.junit.jupiter.api.Test;

@ListFunction
class WholeChangesTest {
  @Test
  void aChangeThatMeetsAStaticCellLeavesTheCellsBeforeItAlone() {
    Root list = Root.of(cons(1, cons(2, cons(3, copy(read("(4 2 5)"), ConsKind.STATIC)))));
    List<Runnable> changes =
        List.of(
            () -> InPlace.reverse(list.get()),
            () -> InPlace.remove(list.get(), 2),
            () -> InPlace.subst(list.get(), 2, symbol("two")),
            () -> InPlace.sort(list.get(), Numbers::greaterThan));
    for (Runnable change : changes) {
      assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class);
      assertPrints(list.get(), "(1 2 3 4 2 5)");
    }
  }
}
