package dev.clp.internal.heap.semistatic;

import dev.clp.internal.heap.policy.WrappedObjects;
import dev.clp.internal.word.JavaMemory;
import dev.clp.internal.word.OutOfLine;
import java.lang.ref.WeakReference;

/** Samples Java's memory for {@link WrappedObjects}, seldom enough to keep wrapping cheap. */
final class JavaSampler {
  private static final int WRAPS_PER_SAMPLE = 32;

  private final WrappedObjects policy;

  /** Cleared by Java's next collection, which large objects bring about within a few wraps. */
  private WeakReference<Object> canary = new WeakReference<>(null);

  private int wrapsUntilSample;

  JavaSampler(WrappedObjects policy) {
    this.policy = policy;
  }

  /** To be asked once for each new wrapped object. */
  boolean isDue() {
    return --wrapsUntilSample <= 0 || canary.refersTo(null) || policy.isPressing();
  }

  /** Returns the marking in cells that the objects since the last sample have to pay for. */
  @OutOfLine
  long sample(long markedWords) {
    boolean hasJavaCollected = canary.refersTo(null);
    wrapsUntilSample = WRAPS_PER_SAMPLE;
    if (hasJavaCollected) {
      canary = new WeakReference<>(new Object());
    }
    return policy.afterSample(JavaMemory.usedBytes(), hasJavaCollected, markedWords);
  }
}
