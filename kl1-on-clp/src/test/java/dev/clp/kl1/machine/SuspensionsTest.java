package dev.clp.kl1.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.machine.term.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every way to suspend and to bind wakes the same goals in the same order, which is that of a plain
 * model: a binding wakes, earliest first, the goals that wait for it and are not awake yet.
 */
class SuspensionsTest {
  private static final int VARIABLES = 6;
  private static final int STEPS = 4000;

  /** Who is suspending and binding. */
  enum Path {
    ONE_WORKER,
    SHARED_HEAP,
    COMPILED_CODE
  }

  private final Random random = new Random(7);
  private final long[] variables = new long[VARIABLES];
  private final List<List<Long>> waitersByVariable = new ArrayList<>();
  private final Set<Long> awake = new HashSet<>();
  private Machine machine;
  private Scheduler scheduler;
  private GoalKind kind;
  private long suspended;
  private int quickWakes;

  @ParameterizedTest
  @EnumSource
  void bindingWakesEachWaiterOnceAndInOrder(Path path) {
    run(
        path,
        () -> {
          for (int step = 0; step < STEPS; step++) {
            // The last variable stays unbound for long, so its stale hooks are swept many times.
            int index = random.nextInt(step % 1000 == 999 ? VARIABLES : VARIABLES - 1);
            switch (random.nextInt(4)) {
              case 0 -> suspend(path, index);
              case 1 -> suspend(path, index, VARIABLES - 1);
              default -> bindAndCheck(path, index);
            }
          }
          for (int index = 0; index < VARIABLES; index++) {
            bindAndCheck(path, index);
          }
          assertThat(awake).hasSize((int) suspended);
          assertThat(scheduler.suspensions().count()).isEqualTo(suspended);
          assertThat(kind.waiting()).isZero();
          assertThat(quickWakes > 0).isEqualTo(path == Path.COMPILED_CODE);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aGeneratorRunsAsSoonAsItsValueIsWanted(Path path) {
    run(
        path,
        () -> {
          GoalKind generator = scheduler.kinds().define(1, kind.description(), null);
          scheduler.suspendGenerator(generator, new long[] {-1}, variables[0]);
          scheduler.suspendGenerator(generator, new long[] {-2}, variables[1]);
          assertThat(runReadyGoals()).isEmpty();
          suspend(path, 1, 0);
          assertThat(runReadyGoals()).containsExactly(-1L, -2L);
          scheduler.suspendGenerator(generator, new long[] {-3}, variables[0]);
          assertThat(runReadyGoals()).containsExactly(-3L);
          bindAndCheck(path, 0);
          assertThat(generator.waiting()).isZero();
        });
  }

  private void run(Path path, Runnable test) {
    TestMachine.run(
        MrbMode.UPDATE,
        made -> {
          machine = made;
          scheduler = machine.scheduler();
          kind = scheduler.kinds().define(1, new GoalKind.Description("goal/1", null, false), null);
          machine.store().sharedWords().setShared(path == Path.SHARED_HEAP);
          for (int index = 0; index < VARIABLES; index++) {
            variables[index] = Words.black(machine.store().newVariable());
            waitersByVariable.add(new ArrayList<>());
          }
          test.run();
        });
  }

  private void suspend(Path path, int... indices) {
    long[] name = {suspended++};
    long first = variables[indices[0]];
    for (int index : indices) {
      waitersByVariable.get(index).add(name[0]);
      scheduler.blockers().note(variables[index]);
    }
    if (path == Path.COMPILED_CODE
        && indices.length == 1
        && Variables.isUnwatched(words(), first)) {
      long goal = scheduler.records().create(kind, ContextWords.PLAIN_READY, name);
      scheduler.suspensions().suspendQuickly(words(), kind, goal, first);
      scheduler.blockers().clear();
    } else {
      scheduler.suspendOnBlockers(kind, name);
    }
  }

  /** Binds a variable, and puts a new one in its place. */
  private void bindAndCheck(Path path, int index) {
    long variable = variables[index];
    long waiters = Variables.waiters(words(), variable);
    if (path == Path.COMPILED_CODE
        && waiters != Words.NIL
        && scheduler.suspensions().wakeQuickly(words(), scheduler.kinds(), waiters, 0)) {
      Variables.bindYoung(words(), variable, index);
      quickWakes++;
    } else {
      assertThat(machine.unifier().bindIfUnbound(variable, index)).isTrue();
    }
    assertThat(machine.unifier().bindIfUnbound(variable, -1)).isFalse();
    assertThat(machine.store().deref(variable)).isEqualTo(index);
    List<Long> expected = waitersByVariable.get(index).stream().filter(awake::add).toList();
    assertThat(runReadyGoals()).isEqualTo(expected);
    variables[index] = Words.black(machine.store().newVariable());
    waitersByVariable.get(index).clear();
  }

  /** The argument of each goal, in the order in which they run. */
  private List<Long> runReadyGoals() {
    List<Long> names = new ArrayList<>();
    long[] arguments = new long[1];
    for (scheduler.releaseWoken(); scheduler.hasReadyGoal(); scheduler.releaseWoken()) {
      scheduler.pop(arguments);
      names.add(arguments[0]);
    }
    return names;
  }

  private static long[] words() {
    return Memory.current().words();
  }
}
