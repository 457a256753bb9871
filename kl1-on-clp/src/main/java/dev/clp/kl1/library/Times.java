package dev.clp.kl1.library;

import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/** Instants as the terms {@code time(Days, Seconds, Microseconds)} since the start of 1970. */
final class Times {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int NANOS_PER_MICRO = 1000;

  private Times() {}

  static long now(Results results) {
    Instant now = Instant.now();
    long seconds = now.getEpochSecond();
    return results.functor(
        "time",
        seconds / SECONDS_PER_DAY,
        seconds % SECONDS_PER_DAY,
        now.getNano() / NANOS_PER_MICRO);
  }

  static Duration until(Store store, Inputs inputs, long term) {
    long time = inputs.bound(term);
    Inputs.require(
        store.key(time) == Terms.functorHeader("time", 3),
        "expected time(Days, Seconds, Microseconds)");
    long[] parts = new long[3];
    Arrays.setAll(
        parts, i -> inputs.integer(store.element(time, i), 0, Integer.MAX_VALUE, "each part"));
    Instant now = Instant.now();
    Duration sinceEpoch = Duration.ofSeconds(now.getEpochSecond(), now.getNano());
    return Duration.ofDays(parts[0])
        .plusSeconds(parts[1])
        .plusNanos(parts[2] * NANOS_PER_MICRO)
        .minus(sinceEpoch);
  }
}
