package dev.clp.kl1.terminal;

/** No more commands can be taken, because of their source or a script's mistake. */
public final class DialogueFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is complete. */
  public DialogueFault(String message) {
    super(message, null, false, false);
  }
}
