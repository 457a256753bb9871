package dev.clp.processor.weave;

/** A class that cannot be woven, with the reason in the user's terms. */
public final class WeavingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WeavingException(String message) {
    super(message);
  }
}
