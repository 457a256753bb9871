package dev.clp.ops5.run;

/** Why a run ended, with the prompt's words for it. The API's {@code Ops5.Stop} has these names. */
public enum Stop {
  NO_RULE("no rule can fire"),
  HALT("halted"),
  LIMIT("paused"),
  BREAKPOINT("at a breakpoint"),
  INTERRUPT("interrupted");

  public final String description;

  Stop(String description) {
    this.description = description;
  }
}
