package dev.clp.internal.heap;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives out the numbers by which pointers name their heaps. A number is used again only when its
 * {@link Claim} is unreachable, even for a finalizer. The heap holds the claim, and so does each
 * field and root that is given one of its cells.
 *
 * <p>That keeps an old pointer from passing for a new heap's. It can reach another heap only
 * through such a field, whose claim gave that heap another number, and can go no further, since no
 * field accepts a foreign pointer.
 *
 * @param <H> what is found by its number, for as long as something else keeps it
 */
final class HeapNumbers<H> {
  /** The right to one number. */
  record Claim(int number) {}

  private final int maxNumber;
  private final Map<Integer, Registration<H>> taken = new HashMap<>();
  private final ReferenceQueue<Claim> lapsed = new ReferenceQueue<>();

  /** Numbers go round before one is used again, so that an error seldom names the wrong heap. */
  private int lastNumber;

  HeapNumbers(int maxNumber) {
    this.maxNumber = maxNumber;
  }

  synchronized Claim claim() {
    for (Reference<?> gone = lapsed.poll(); gone != null; gone = lapsed.poll()) {
      taken.remove(((Registration<?>) gone).number);
    }
    if (taken.size() == maxNumber) {
      throw new IllegalStateException(
          "There cannot be more than "
              + maxNumber
              + " heaps. A closed one counts for as long as a @Term field or a Root that it wrote"
              + " is alive.");
    }
    do {
      lastNumber = lastNumber % maxNumber + 1;
    } while (taken.containsKey(lastNumber));
    Claim claim = new Claim(lastNumber);
    taken.put(lastNumber, new Registration<>(claim, lapsed));
    return claim;
  }

  synchronized void register(Claim claim, H heap) {
    Objects.requireNonNull(taken.get(claim.number())).heap = new WeakReference<>(heap);
  }

  synchronized @Nullable H find(int number) {
    Registration<H> registration = taken.get(number);
    return registration == null || registration.heap == null ? null : registration.heap.get();
  }

  private static final class Registration<H> extends PhantomReference<Claim> {
    final int number;
    @Nullable WeakReference<H> heap;

    Registration(Claim claim, ReferenceQueue<Claim> lapsed) {
      super(claim, lapsed);
      this.number = claim.number();
    }
  }
}
