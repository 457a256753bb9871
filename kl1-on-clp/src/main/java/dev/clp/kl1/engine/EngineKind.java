package dev.clp.kl1.engine;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.emulator.Emulator;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;

/** The ways to run KL1-B. */
public enum EngineKind {
  EMULATOR;

  public static final EngineKind DEFAULT = EMULATOR;

  /** Runs a program's initial goal until no goal is ready. May collect. */
  public void run(Linkage linkage) {
    Machine machine = linkage.machine();
    machine.scheduler().push(linkage.kindOf(Program.START), new long[0]);
    machine.run(new Emulator(linkage));
  }
}
