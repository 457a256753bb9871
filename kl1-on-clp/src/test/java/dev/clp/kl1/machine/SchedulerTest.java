package dev.clp.kl1.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.mrb.MrbMode;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** Drives the scheduler as an engine does. Each goal has one argument, which tells it apart. */
class SchedulerTest {
  private static final long TOP = ReadyGoals.INITIAL_PRIORITY;

  @Test
  void ratesDivideTheRange() {
    run(
        (scheduler, kind) -> {
          assertThat(scheduler.shoen().range().atRate(0)).isZero();
          assertThat(scheduler.shoen().range().atRate(2048)).isEqualTo(TOP / 2);
          assertThat(scheduler.shoen().range().atRate(4096)).isEqualTo(TOP);

          scheduler.pushAt(1000, kind, new long[] {1});
          runNext(scheduler);

          assertThat(relative(scheduler, 0)).isEqualTo(1000);
          assertThat(relative(scheduler, -1024)).isEqualTo(750);
          assertThat(relative(scheduler, -4096)).isZero();
          assertThat(relative(scheduler, 4096)).isEqualTo(TOP);
        });
  }

  @Test
  void aGoalSentToTheBackStaysAheadOfLowerPriorities() {
    run(
        (scheduler, kind) -> {
          scheduler.pushAt(0, kind, new long[] {4});
          for (long name = 3; name > 0; name--) {
            scheduler.push(kind, new long[] {name});
          }
          scheduler.releaseWoken();

          scheduler.dispatcher().sendTopToBack();
          scheduler.dispatcher().sendTopToBack();

          assertThat(scheduler.dispatcher().snapshots().ready(9))
              .extracting(goal -> goal.arguments()[0])
              .containsExactly(3L, 1L, 2L, 4L);
          for (long name : List.of(3L, 1L, 2L, 4L)) {
            assertThat(runNext(scheduler)).isEqualTo(name);
          }
        });
  }

  @Test
  void marksPassToDescendantsOnly() {
    run(
        (scheduler, kind) -> {
          scheduler.push(kind, new long[] {3});
          scheduler.dispatcher().setMarks(5);
          scheduler.push(kind, new long[] {1});
          scheduler.pushAt(0, kind, new long[] {2});

          assertThat(runNext(scheduler)).isEqualTo(1);
          assertThat(scheduler.contexts().runningMarks()).isEqualTo(5);
          assertThat(runNext(scheduler)).isEqualTo(3);
          assertThat(scheduler.contexts().runningMarks()).isZero();
          assertThat(runNext(scheduler)).isEqualTo(2);
          assertThat(scheduler.contexts().runningMarks()).isEqualTo(5);
        });
  }

  private static long relative(Scheduler scheduler, long rate) {
    return scheduler.shoen().range().relativeTo(scheduler.priority(), rate);
  }

  private static long runNext(Scheduler scheduler) {
    long[] arguments = new long[1];
    scheduler.releaseWoken();
    scheduler.pop(arguments);
    return arguments[0];
  }

  private static void run(BiConsumer<Scheduler, GoalKind> test) {
    TestMachine.run(
        MrbMode.FULL,
        machine -> {
          GoalKind.Description description = new GoalKind.Description("goal/1", null, false);
          test.accept(
              machine.scheduler(), machine.scheduler().kinds().define(1, description, null));
        });
  }
}
