package dev.clp.kl1;

import org.jspecify.annotations.Nullable;

/** A program could not be loaded, or a goal did not end well. The message is complete. */
public final class Kl1Exception extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Kl1Exception(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
