package dev.clp.kl1.deadlock;

import static dev.clp.kl1.machine.suspension.DeadlockCause.UNREACHABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.gc.KeptTerms;
import dev.clp.kl1.machine.gc.LostGoals;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.suspension.DeadlockCause;
import dev.clp.kl1.machine.suspension.EagerRules;
import dev.clp.kl1.machine.suspension.EagerRules.Finding;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Takes the goals that wait for ever from the three places that find them: the {@link EagerRules},
 * {@linkplain LostGoals collections}, and the end of the run. Each is noted and then left to the
 * collector. Its shoen is told if one takes it; if not, PDSS's dialect writes the deadlock out at
 * once. All methods are for use within a time slice, and none collects.
 */
public final class DeadlockDetector {
  /** The elements that may be read at a time when no collection's work pays for more. */
  private static final int FEW_ELEMENTS = 1024;

  /** With more variables to look at each time, eager findings are left to the collections. */
  private static final int MAX_HELD_FOR_EAGER = 256;

  private final Machine machine;
  private final Scheduler scheduler;
  private final WaitingGoals goals;
  private final LostGoals lost;
  private final Portraits portraits;
  private final Blame blame;
  private final DeadlockText text;
  private final boolean writesAtOnce;
  private boolean isStopped;
  private int wordsAtStart;

  /** The machine must have its program. */
  public DeadlockDetector(Machine machine) {
    this.machine = machine;
    this.scheduler = machine.scheduler();
    this.goals = machine.scheduler().waitingGoals();
    this.lost = machine.lostGoals();
    this.portraits = new Portraits(machine.store(), lost.newKeptTerms());
    this.blame = new Blame(machine, portraits);
    this.text = new DeadlockText(machine.program());
    this.writesAtOnce = machine.program().dialect().has(Dialect.Trait.EAGER_DEADLOCKS);
    lost.setRescuing(true);
    EagerRules rules = machine.scheduler().eagerRules();
    if (rules != null) {
      rules.setListener(this::takeEagerFinding);
    }
  }

  /** Takes the goals that the last collections found. */
  public void beforeGoals() {
    wordsAtStart = machine.heapWords();
    takeLostGoals();
  }

  /** Lets go of what the last goals have sent to stuck ones, so that it can be collected. */
  public void afterGoals() {
    portraits.refresh();
    if (!blame.deadlocks().isEmpty()) {
      blame.forgetAborted();
      blame.followHeldVariables(FEW_ELEMENTS + (long) machine.heapWords() - wordsAtStart);
    }
  }

  /** When nothing can run, tells shoen of their deadlocks, which may make goals ready. */
  public void searchForShoen() {
    if (!scheduler.shoenTree().root().children().isEmpty()) {
      lost.search();
      takeLostGoals();
    }
  }

  /** When nothing can run, the report of all that waits, if anything does that should not. */
  public Optional<String> report() {
    long waiting =
        scheduler.kinds().stream()
            .filter(kind -> !kind.description().mayWaitForEver())
            .mapToLong(GoalKind::waiting)
            .sum();
    if (waiting == 0) {
      return Optional.empty();
    }
    // These goals are not retired: a postmortem goal may yet wake them.
    LongStream.Builder variables = LongStream.builder();
    goals.variables().forEachWatched(0, variables);
    StuckGoals stuck = new StuckGoals(goals, variables.build());
    blame.place(stuck, UNREACHABLE, null, machine.heapWords(), (deadlock, group) -> {});
    blame.forgetAborted();
    List<Deadlock> news =
        inOrder(blame.deadlocks()).stream()
            .filter(deadlock -> deadlock.goalsWritten < deadlock.goals())
            .toList();
    stop();
    return Optional.of(text.summary(waiting, news));
  }

  /** Ends all detection, since the run has failed and may have dropped goals that could run. */
  public void stop() {
    isStopped = true;
    lost.setRescuing(false);
  }

  private void takeLostGoals() {
    KeptTerms variables = lost.variables();
    if (variables.size() == 0) {
      return;
    }
    StuckGoals stuck =
        new StuckGoals(goals, IntStream.range(0, variables.size()).mapToLong(variables::get));
    variables.clear();
    Finding finding = new Finding(UNREACHABLE, new long[0], null, null);
    if (take(stuck, finding, FEW_ELEMENTS + (long) lost.searchedWords())) {
      scheduler.releaseWoken();
    }
  }

  private void takeEagerFinding(Finding finding) {
    if (!isStopped && blame.heldVariables() <= MAX_HELD_FOR_EAGER) {
      take(new StuckGoals(goals, Arrays.stream(finding.variables())), finding, FEW_ELEMENTS);
    }
  }

  /** Returns whether a shoen has been told. */
  private boolean take(StuckGoals stuck, Finding finding, long elements) {
    if (stuck.size() == 0) {
      return false;
    }
    ShoenNotices notices = new ShoenNotices(machine);
    Set<Deadlock> untaken = new HashSet<>();
    BiConsumer<Deadlock, Group> listener =
        (deadlock, group) -> {
          if (!notices.add(deadlock, group)) {
            untaken.add(deadlock);
          }
        };
    // Which rule comes first depends on the collections, and a report at the end must not.
    DeadlockCause cause = writesAtOnce ? finding.cause() : UNREACHABLE;
    blame.place(stuck, cause, writesAtOnce ? finding.place() : null, elements, listener);
    for (int i = 0; i < stuck.size(); i++) {
      goals.retire(stuck.goal(i));
    }
    if (writesAtOnce) {
      inOrder(untaken).forEach(this::writeIfNew);
    }
    return notices.send(finding.cause(), finding.culprit(), finding.place());
  }

  private void writeIfNew(Deadlock deadlock) {
    if (deadlock.goalsWritten == 0) {
      deadlock.goalsWritten = deadlock.goals();
      machine.host().flushStandardStreams();
      machine.host().err().write((text.of(deadlock) + "\n").getBytes(UTF_8));
      machine.host().flushStandardStreams();
    }
  }

  private static List<Deadlock> inOrder(Collection<Deadlock> deadlocks) {
    return deadlocks.stream()
        .sorted(Comparator.comparing(deadlock -> deadlock.key, Deadlock.Key.ORDER))
        .toList();
  }
}
