package dev.clp.benchmarks.process;

import java.util.List;
import java.util.function.Predicate;

/**
 * A command to time, and how to know its answer.
 *
 * @param claim what a right run shows, such as "nrev (KLIC) prints 800000"
 * @param isExcused whether a run without the answer is a finding rather than a fault
 * @param repeatsUpToSeconds a run that takes longer is made once, since noise matters little in it
 */
public record Contestant(
    String claim,
    List<String> command,
    Predicate<Outcome> hasAnswer,
    Predicate<Outcome> isExcused,
    double repeatsUpToSeconds) {
  private static final double LONG_SECONDS = 5;

  public Contestant(String claim, List<String> command, Predicate<Outcome> hasAnswer) {
    this(claim, command, hasAnswer, outcome -> false, Double.POSITIVE_INFINITY);
  }

  /** One whose standard output must be the answer and nothing else. */
  public static Contestant printing(String name, List<String> command, String answer) {
    String claim = name + " prints " + (answer.isEmpty() ? "nothing" : answer);
    return new Contestant(claim, command, outcome -> outcome.output().strip().equals(answer));
  }

  /** The same, but not repeated if it takes over five seconds. */
  public Contestant onceIfLong() {
    return new Contestant(claim, command, hasAnswer, isExcused, LONG_SECONDS);
  }

  /** The same, but allowed to end with an error message that has the given words. */
  public Contestant excusedBy(String words) {
    return new Contestant(
        claim, command, hasAnswer, outcome -> outcome.errors().contains(words), repeatsUpToSeconds);
  }

  public boolean isRight(Outcome outcome) {
    return outcome.status() == 0 && hasAnswer.test(outcome);
  }

  /** The claim, and what happened instead if that differs. */
  public String verdict(Outcome outcome) {
    return isRight(outcome) ? claim : claim + "; " + outcome.describe();
  }
}
