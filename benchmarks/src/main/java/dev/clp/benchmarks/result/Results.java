package dev.clp.benchmarks.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What one suite has found so far. Blocks are shown in the order in which they were added. */
public final class Results {
  /** A comparison of a program's answer with the right one. */
  public record Check(String claim, boolean holds) {}

  /** A system to compare with that could not be run. */
  public record SkippedPeer(String peer, String reason) {}

  private final Consumer<String> progress;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final List<PeerRatio> ratios = new ArrayList<>();
  private final List<SkippedPeer> skippedPeers = new ArrayList<>();

  public Results(Consumer<String> progress) {
    this.progress = progress;
  }

  /** Tells the user what is about to be measured. */
  public void progress(String step) {
    progress.accept(step);
  }

  /** Adds an empty table, for the caller to give columns and then rows. */
  public Table table(String title, String labelHeading) {
    Table table = new Table(title, labelHeading);
    blocks.add(table);
    return table;
  }

  /** Adds a chart of the rows that a table has now, unless those columns are all missing. */
  public void bars(String title, BarChart.Style style, Table table, String... headings) {
    BarChart chart = BarChart.of(title, style, table, headings);
    if (!chart.series().isEmpty()) {
      blocks.add(chart);
    }
  }

  public void plot(Plot plot) {
    blocks.add(plot);
  }

  public void note(String text) {
    blocks.add(new Note(text));
  }

  /** A check that does not hold fails the suite, which goes on all the same. */
  public void check(String claim, boolean holds) {
    checks.add(new Check(claim, holds));
  }

  /**
   * Adds a row to the table that opens the report, unless nothing was measured against this peer.
   *
   * @param figures for each program, our time or memory divided by the peer's
   */
  public void ratio(String subject, String peer, List<Double> figures) {
    if (figures.stream().anyMatch(Double::isFinite)) {
      ratios.add(PeerRatio.of(subject, peer, figures));
    }
  }

  public void skip(String peer, String reason) {
    skippedPeers.add(new SkippedPeer(peer, reason));
  }

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  public List<Check> checks() {
    return List.copyOf(checks);
  }

  public List<PeerRatio> ratios() {
    return List.copyOf(ratios);
  }

  public List<SkippedPeer> skippedPeers() {
    return List.copyOf(skippedPeers);
  }
}
