package dev.clp.kl1.jvm.plan;

import dev.clp.internal.word.Words;
import java.util.List;

/**
 * A clause's body in one variant.
 *
 * @param registers how many it uses, the procedure's included
 */
public record Plan(List<Step> steps, int registers) {
  /** The most words that the body allocates before its first call. */
  public int wordsBeforeCalls() {
    int words = 0;
    for (Step step : steps) {
      if (step instanceof Step.Call) {
        break;
      } else if (step instanceof Step.Build build) {
        words += 1 + build.elements().size();
      } else if (step instanceof Step.NewVariable) {
        words += Words.PAIR_WORDS;
      }
    }
    return words;
  }
}
