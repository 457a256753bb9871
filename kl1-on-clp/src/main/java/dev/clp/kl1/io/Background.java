package dev.clp.kl1.io;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** One blocking operation, done by a thread of its own so that other goals go on meanwhile. */
final class Background<T> {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "kl1-io");
            thread.setDaemon(true);
            return thread;
          });

  private final CompletableFuture<T> outcome = new CompletableFuture<>();

  Background(Callable<T> operation) {
    POOL.execute(
        () -> {
          try {
            outcome.complete(operation.call());
          } catch (Exception e) {
            outcome.completeExceptionally(e);
          }
        });
  }

  /** The result, or {@link Pending} if there is none yet. */
  T result() throws IOException {
    if (!outcome.isDone()) {
      throw new Pending(outcome);
    }
    try {
      return outcome.join();
    } catch (CompletionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    }
  }

  T await() throws IOException, InterruptedException {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    }
  }
}
