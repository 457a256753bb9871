package dev.clp.kl1.io;

import java.util.concurrent.CompletableFuture;

/** An operation would have to block. It is to be tried again once an event has happened. */
public final class Pending extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient CompletableFuture<?> event;

  Pending(CompletableFuture<?> event) {
    super(null, null, false, false);
    this.event = event;
  }

  public CompletableFuture<?> event() {
    return event;
  }
}
