package dev.clp.benchmarks.cli;

import dev.clp.benchmarks.apps.AppSuite;
import dev.clp.benchmarks.copying.BalanceSuite;
import dev.clp.benchmarks.copying.CopySuite;
import dev.clp.benchmarks.heap.DiagnosisSuite;
import dev.clp.benchmarks.heap.HoldersSuite;
import dev.clp.benchmarks.heap.LatencySuite;
import dev.clp.benchmarks.heap.ScanSuite;
import dev.clp.benchmarks.kl1.Kl1ModesSuite;
import dev.clp.benchmarks.kl1.Kl1Suite;
import dev.clp.benchmarks.kl1.LiveShareSuite;
import dev.clp.benchmarks.kl1.MrbSuite;
import dev.clp.benchmarks.kl1.WorkersSuite;
import dev.clp.benchmarks.lists.ListSuite;
import dev.clp.benchmarks.ops5.Ops5Suite;
import dev.clp.benchmarks.soak.SoakSuite;
import java.util.List;

/** The suites, in the order of the report: speed first, and then the papers' experiments. */
final class Catalogue {
  static final List<NamedSuite> SUITES =
      List.of(
          new NamedSuite("apps", "Whole applications against plain Java", new AppSuite()),
          new NamedSuite("lists", "List code against plain Java objects", new ListSuite()),
          new NamedSuite("ops5", "OPS5 against CLIPS", new Ops5Suite()),
          new NamedSuite("kl1", "KL1 against KLIC", new Kl1Suite()),
          new NamedSuite("kl1-modes", "KL1's engines and MRB modes", new Kl1ModesSuite()),
          new NamedSuite("workers", "KL1 on several workers", new WorkersSuite()),
          new NamedSuite("latency", "Pauses against G1 and ZGC", new LatencySuite()),
          new NamedSuite("holders", "Collections when many objects hold lists", new HoldersSuite()),
          new NamedSuite("soak", "A long run in little memory", new SoakSuite()),
          new NamedSuite("copying", "Copying with two threads", new CopySuite()),
          new NamedSuite("diagnosis", "Oda: an expert system's heap", new DiagnosisSuite()),
          new NamedSuite(
              "scans", "Nakazawa et al.: scanning in place of sweeping", new ScanSuite()),
          new NamedSuite("mrb", "Kimura, Hirano et al.: what the MRB reclaims", new MrbSuite()),
          new NamedSuite(
              "live-share", "Kimura and Chikayama: when the MRB saves time", new LiveShareSuite()),
          new NamedSuite(
              "balance", "Imai et al.: eight copying threads, simulated", new BalanceSuite()));

  private Catalogue() {}
}
