package dev.clp.kl1.machine;

import static dev.clp.internal.word.Words.NIL;
import static dev.clp.internal.word.Words.black;
import static dev.clp.kl1.machine.TestMachine.check;
import static dev.clp.kl1.machine.TestMachine.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.machine.term.Variables;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each rule, on a heap that obeys it and on one that has been damaged. */
class MrbCheckerTest {
  @Test
  void aWhiteStructureHasOnePath() {
    test(
        machine -> {
          long list = machine.store().cons(1, NIL);
          long vector = vector(machine.store(), 1);
          check(list, black(vector), black(vector));
          assertFault("list cell has a white path and another", list, black(list));
          assertFault("structure has a white path and another", black(vector), vector);
          assertFault("list cell has a white path", vector(machine.store(), list, list));
        });
  }

  @Test
  void aWhitePointerInASharedStructureIsOnABlackPath() {
    test(
        machine -> {
          long inner = machine.store().cons(1, NIL);
          long outer = machine.store().cons(inner, NIL);
          check(black(outer), black(inner));
          assertFault("white path and another", outer, black(inner));
        });
  }

  @Test
  void anUnboundVariableHasTwoWhitePathsOrOneAndManyBlack() {
    test(
        machine -> {
          long variable = machine.store().newVariable();
          check(variable, variable);
          check(variable, black(variable), black(variable));
          assertFault("unbound variable", variable, variable, variable);
          assertFault("unbound variable", variable, black(variable), variable);
        });
  }

  @Test
  void aVariableBoundThroughAWhitePathHasOneWhiteReader() {
    test(
        machine -> {
          long variable = machine.store().newVariable();
          assertThat(machine.unifier().unify(variable, 1)).isTrue();
          check(variable);
          check(black(variable), black(variable));
          assertFault("white reader and another", variable, black(variable));
        });
  }

  @Test
  void aVariableBoundThroughABlackPathHasABlackValue() {
    test(
        machine -> {
          long variable = machine.store().newVariable();
          long list = machine.store().cons(1, NIL);
          assertThat(machine.unifier().unify(black(variable), list)).isTrue();
          check(variable, black(variable));
          Memory.current().store(variable, Variables.VALUE, list);
          assertFault("has a white value", variable);
        });
  }

  @Test
  void aVariableThatASharedStructureMayReclaimHasNoOtherReader() {
    test(
        machine -> {
          long variable = machine.store().newVariable();
          long shared = black(machine.store().cons(variable, NIL));
          check(shared, variable);
          assertFault("unbound variable", shared, variable, black(variable));
          check(shared, variable, machine.store().head(shared));
        });
  }

  @Test
  void noPathLeadsToAReclaimedCell() {
    test(
        machine -> {
          long list = machine.store().cons(1, NIL);
          long vector = vector(machine.store(), list);
          check(vector);
          machine.reclaimer().collectValue(vector, null);
          assertFault("reclaimed", black(list));
          assertFault("reclaimed", black(vector));
        });
  }

  @Test
  void versionsAndConstantsAreBlack() {
    test(
        machine -> {
          long version = machine.store().with(black(vector(machine.store(), new long[99])), 0, 1);
          check(version);
          assertFault("version", Words.white(version));
          assertFault("constant", Words.white(Words.consPointer(Words.STATIC_AREA, 0)));
        });
  }

  private static void test(Consumer<Machine> test) {
    TestMachine.run(MrbMode.FULL, test);
  }

  private static void assertFault(String message, long... roots) {
    assertThatThrownBy(() -> check(roots))
        .isInstanceOf(ProgramFailure.class)
        .hasMessageContaining(message);
  }
}
