package dev.clp.benchmarks.result;

import java.util.List;

/**
 * One finished run of one suite: all that its section of the report shows.
 *
 * @param started a UTC time in ISO 8601
 * @param machine the Java, system and processors that it ran on
 * @param checks a suite that threw has a last check that says so, and does not hold
 */
public record SuiteRun(
    String suite,
    String title,
    boolean quick,
    String started,
    double seconds,
    String machine,
    List<PeerRatio> ratios,
    List<Block> blocks,
    List<Results.Check> checks,
    List<Results.SkippedPeer> skippedPeers) {

  public List<Results.Check> failedChecks() {
    return checks.stream().filter(check -> !check.holds()).toList();
  }
}
