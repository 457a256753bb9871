package dev.clp.kl1.machine;

import static dev.clp.internal.word.Words.NIL;
import static dev.clp.internal.word.Words.black;
import static dev.clp.kl1.machine.TestMachine.check;
import static dev.clp.kl1.machine.TestMachine.roots;
import static dev.clp.kl1.machine.TestMachine.vector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.machine.term.Store;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WhitenerTest {
  @Test
  void whatIsNoLongerSharedTurnsWhiteAndWhatIsTurnsBlack() {
    test(
        machine -> {
          Store store = machine.store();
          long inner = store.cons(1, NIL);
          long outer = store.cons(inner, NIL);
          long root = vector(store, black(outer), black(inner));
          whiten(machine, 0, root);
          assertThat(store.element(root, 0)).isEqualTo(outer);
          assertThat(store.head(outer)).isEqualTo(black(inner));
          assertThat(store.element(root, 1)).isEqualTo(black(inner));
        });
  }

  @Test
  void aVariableIsWhiteUpToTwoReferences() {
    test(
        machine -> {
          Store store = machine.store();
          long two = store.newVariable();
          long three = store.newVariable();
          long root = vector(store, black(two), black(two), three, black(three), black(three));
          whiten(machine, 0, root);
          assertThat(store.element(root, 0)).isEqualTo(two);
          assertThat(store.element(root, 1)).isEqualTo(two);
          assertThat(store.element(root, 2)).isEqualTo(black(three));
        });
  }

  @Test
  void chainsOfBoundVariablesAreBypassed() {
    test(
        machine -> {
          Store store = machine.store();
          long list = store.cons(1, NIL);
          long older = store.newVariable();
          long younger = store.newVariable();
          assertThat(machine.unifier().unify(black(younger), older)).isTrue();
          assertThat(machine.unifier().unify(older, list)).isTrue();
          long root = vector(store, black(younger));
          whiten(machine, 0, root);
          assertThat(Memory.current().load(root, 1)).isEqualTo(list);
          assertThat(machine.whitener().shortenedChains()).isEqualTo(1);
        });
  }

  @Test
  void whatMayHaveUnseenReferencesStaysBlack() {
    test(
        machine -> {
          Store store = machine.store();
          long belowFloor = black(store.cons(1, NIL));
          int floor = Memory.current().top();
          long rooted = black(store.cons(2, NIL));
          long root = vector(store, belowFloor, rooted);
          whiten(machine, floor, root, rooted);
          assertThat(store.element(root, 0)).isEqualTo(belowFloor);
          assertThat(store.element(root, 1)).isEqualTo(rooted);
        });
  }

  @Test
  void aVersionBecomesAWhiteVectorOnlyWhenItIsAlone() {
    test(
        machine -> {
          Store store = machine.store();
          long older = black(vector(store, new long[99]));
          long newer = store.with(older, 5, 7);
          long root = vector(store, newer, older);
          whiten(machine, 0, root);
          assertThat(store.element(root, 0)).isEqualTo(newer);
          assertThat(store.element(root, 1)).isEqualTo(older);

          store.setElement(root, 1, NIL);
          whiten(machine, 0, root);
          assertThat(Words.isWhite(store.element(root, 0))).isTrue();
          assertThat(store.element(store.element(root, 0), 5)).isEqualTo(7);
        });
  }

  @Test
  void aCycleStaysBlack() {
    test(
        machine -> {
          Store store = machine.store();
          long variable = black(store.newVariable());
          long cycle = store.cons(1, variable);
          assertThat(machine.unifier().unify(variable, cycle)).isTrue();
          long root = vector(store, variable);
          whiten(machine, 0, root);
          assertThat(store.element(root, 0)).isEqualTo(black(cycle));
        });
  }

  private static void test(Consumer<Machine> test) {
    TestMachine.run(MrbMode.UPDATE, test);
  }

  private static void whiten(Machine machine, int floor, long... terms) {
    check(terms);
    machine.whitener().run(floor, roots(terms));
    check(terms);
  }
}
