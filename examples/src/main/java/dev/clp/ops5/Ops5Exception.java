package dev.clp.ops5;

import java.util.List;

/** A faulty source, or a run that failed. Each line of the message gives a place and a reason. */
public final class Ops5Exception extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean inSource;

  private Ops5Exception(String message, boolean inSource) {
    super(message);
    this.inSource = inSource;
  }

  static Ops5Exception inSource(List<String> faults) {
    return new Ops5Exception(String.join("\n", faults), true);
  }

  static Ops5Exception inRun(String fault) {
    return new Ops5Exception(fault, false);
  }

  /** Returns whether the source was refused, in which case none of it has run. */
  public boolean isInSource() {
    return inSource;
  }
}
