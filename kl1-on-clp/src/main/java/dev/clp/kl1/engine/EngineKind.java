package dev.clp.kl1.engine;

import dev.clp.internal.heap.Memory;
import dev.clp.kl1.emulator.Emulators;
import dev.clp.kl1.jvm.JvmEngine;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;

/** The ways to run KL1-B. */
public enum EngineKind {
  EMULATOR,
  JVM;

  public static final EngineKind DEFAULT = JVM;

  /** How often the emulator runs a predicate before it is compiled. */
  private static final int COLD_RUNS = 30_000;

  /** Lets tests, whose programs are short, compile them all the same. It is no public setting. */
  private static final String COLD_RUNS_PROPERTY = "dev.clp.kl1.coldRuns";

  /** Runs a program's initial goal until no goal is ready. May collect. */
  public void run(Linkage linkage) {

    linkage.start();
    linkage.machine().run(engineFor(linkage));
  }

  /** An engine of the same kind as the first worker's, for another worker. */
  public static Engine beside(Engine first, Linkage linkage) {
    return first instanceof JvmEngine jvm
        ? new JvmEngine(linkage, jvm)
        : Emulators.standalone(linkage);
  }

  public Engine engineFor(Linkage linkage) {
    if (this == EMULATOR || linkage.machine().ledger() != null) {
      return Emulators.standalone(linkage);
    }
    return new JvmEngine(
        linkage,
        Memory.current().isStressed() ? 0 : Integer.getInteger(COLD_RUNS_PROPERTY, COLD_RUNS));
  }
}
