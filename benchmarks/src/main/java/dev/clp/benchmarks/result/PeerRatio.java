package dev.clp.benchmarks.result;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Our time or memory divided by a peer's, summed up over a suite's programs. Less is better.
 *
 * @param subject what was measured
 * @param peer the system that it was measured against
 */
public record PeerRatio(
    String subject, String peer, double geometricMean, double least, double greatest) {

  /** One missing ratio leaves all three figures missing, since it may have been the worst. */
  static PeerRatio of(String subject, String peer, List<Double> ratios) {
    DoubleSummaryStatistics range = ratios.stream().mapToDouble(each -> each).summaryStatistics();
    return new PeerRatio(subject, peer, geometricMeanOf(ratios), range.getMin(), range.getMax());
  }

  public static double geometricMeanOf(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
