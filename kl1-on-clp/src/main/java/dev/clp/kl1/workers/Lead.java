package dev.clp.kl1.workers;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.heap.Memory;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.parallel.Membership;
import dev.clp.kl1.machine.parallel.Migration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first worker between parallel phases. It runs time slices as a lone machine does, under the
 * same supervision, and so finds deadlocks, waits for timers and ends the run with no help.
 */
final class Lead implements Engine, AutoCloseable {
  /** Lets tests share the heap in short programs too. It is no public setting. */
  private static final String EAGER_PROPERTY = "dev.clp.kl1.eagerWorkers";

  /** A heap below this size is not worth a change in the order of goals. */
  private static final int MIN_ROTATION_WORDS = 64 * 1024;

  private final Linkage linkage;
  private final Engine engine;
  private final GoalKind placeholder;
  private final Machine machine;
  private final Scheduler scheduler;
  private final Migration.Node node;
  private final Membership membership;
  private final Migration migration;
  private final Pacer pacer;
  private final Alarm alarm = new Alarm();

  /** Made for the first parallel phase. */
  private @Nullable Team team;

  private @Nullable RuntimeException endOfProgram;

  // The running sequential phase, and the count of reductions at its start.
  private long sequentialStart;
  private long sequentialEnd;
  private long reductionsAtStart;

  private boolean isParallelPhaseDue;
  private int wordsAtRotation = MIN_ROTATION_WORDS;

  /**
   * @param placeholder a goal that does nothing, and keeps a run going that has no other here
   */
  Lead(Linkage linkage, Engine engine, Migration.Node node, GoalKind placeholder) {
    this.linkage = linkage;
    this.engine = engine;
    this.node = node;
    this.placeholder = placeholder;
    this.machine = linkage.machine();
    this.scheduler = machine.scheduler();
    this.membership = new Membership(machine, node, this::notifyOfMail);
    this.migration = membership.migration();
    this.pacer = new Pacer(Memory.current().isStressed() || Boolean.getBoolean(EAGER_PROPERTY));
  }

  /** Runs the ready goals, and all that they lead to. May collect. */
  void run() {
    membership.openMail();
    alarm.start();
    beginSequentialPhase(pacer.firstSequentialNanos());
    machine.run(this, this::runParallelPhase);
  }

  /** How the work has been spread so far. */
  Workers.Report report() {
    List<Long> reductions = new ArrayList<>();
    reductions.add(machine.reductions().count() - (team == null ? 0 : team.helpersReductions()));
    for (int helper = 1; helper < node.count(); helper++) {
      reductions.add(team == null ? 0 : team.reductionsOf(helper));
    }
    return new Workers.Report(team == null ? 0 : team.phases(), List.copyOf(reductions));
  }

  @Override
  public void runSlice() {
    membership.forgetPause();
    try {
      takeUpAfterParallelPhase();
      if (scheduler.hasReadyGoal()) {
        if (isParallelPhaseDue()) {
          // One goal runs even so, since a parallel phase may end before any has.
          membership.requestPause();
        }
        engine.runSlice();
      }
    } catch (RuntimeException e) {
      migration.dropAllMail();
      isParallelPhaseDue = false;
      throw e;
    }
    if (isParallelPhaseDue()) {
      keepRunGoing();
      machine.sliceBounds().cutShort();
    }
  }

  @Override
  public void close() {
    alarm.close();
    if (team != null) {
      team.close();
    }
  }

  private void takeUpAfterParallelPhase() {
    RuntimeException end = endOfProgram;
    if (end != null) {
      endOfProgram = null;
      throw end;
    }
    if (team != null) {
      scheduler.shoenTree().enforceRunLimit();
      for (int box = 0; box < (node.isPlaced() ? 1 : node.count()); box++) {
        migration.receive(box);
      }
    }
    rotateIfHeapGrows();
  }

  /**
   * A lone worker runs a consumer as soon as it has input. Gathering the workers' goals may bury
   * one that is ready under its producer, which would then fill the heap. A change of order costs
   * others time, so only a new peak calls for one.
   */
  private void rotateIfHeapGrows() {
    if (machine.heapWords() > wordsAtRotation + wordsAtRotation / 4) {
      wordsAtRotation = machine.heapWords();
      if (team != null) {
        migration.rotate();
      }
    }
  }

  private boolean isParallelPhaseDue() {
    if (node.isPlaced()) {
      return hasMailForHelpers();
    }
    if (!isParallelPhaseDue && System.nanoTime() - sequentialEnd >= 0) {
      long reductions = machine.reductions().count() - reductionsAtStart;
      long longer = pacer.afterSequential(System.nanoTime() - sequentialStart, reductions);
      isParallelPhaseDue = longer == 0 && migration.hasSpareGoal() && hasRoom();
      if (!isParallelPhaseDue) {
        beginSequentialPhase(longer == 0 ? pacer.afterRefusal() : longer);
      }
    }
    return isParallelPhaseDue;
  }

  private boolean hasMailForHelpers() {
    for (int helper = 1; helper < node.count(); helper++) {
      if (migration.hasMail(helper)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasRoom() {
    return team == null || team.hasRoomFor(machine.heapWords());
  }

  private void runParallelPhase() {
    if (team == null) {
      team = new Team(linkage, engine, membership, node);
    }
    long start = System.nanoTime();
    long reductions = machine.reductions().count();
    long suspensions = scheduler.suspensions().count();
    long helped = team.helpersReductions();
    isParallelPhaseDue = false;
    endOfProgram =
        team.runParallelPhase(
            alarm, node.isPlaced() ? pacer.longestParallelNanos() : pacer.parallelNanos());
    keepRunGoing();
    beginSequentialPhase(
        pacer.afterParallel(
            System.nanoTime() - start,
            machine.reductions().count() - reductions,
            team.helpersReductions() - helped,
            scheduler.suspensions().count() - suspensions));
  }

  private void beginSequentialPhase(long nanos) {
    sequentialStart = System.nanoTime();
    sequentialEnd = sequentialStart + nanos;
    reductionsAtStart = machine.reductions().count();
    if (!node.isPlaced()) {
      alarm.set(sequentialEnd, membership::requestPause);
    }
  }

  /** The run ends, or is taken for deadlocked, as soon as a slice leaves no goal ready here. */
  private void keepRunGoing() {
    if (!scheduler.hasReadyGoal()) {
      scheduler.pushIn(
          scheduler.shoenTree().root(), scheduler.priority(), placeholder, new long[0]);
    }
  }

  private void notifyOfMail(int receiver) {
    if (machine.store().sharedWords().isShared()) {
      requireNonNull(team).notifyOfMail(receiver);
    } else {
      membership.requestPause();
    }
  }
}
