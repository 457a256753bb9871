package dev.clp.kl1.library;

/** The program has asked to end at once. */
public final class ProgramExit extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int STATUS_BITS = 0xFF;

  final int status;

  ProgramExit(long code) {
    super(null, null, false, false);
    this.status = (int) (code & STATUS_BITS);
  }
}
