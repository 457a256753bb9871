package dev.clp.internal.heap.semistatic;

import dev.clp.internal.heap.policy.WrappedObjects;
import dev.clp.internal.word.JavaMemory;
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

  /** Returns the marking in cells that a new wrapped object has to pay for. */
  long beforeWrap(long markedWords) {
    boolean hasJavaCollected = canary.refersTo(null);
    if (--wrapsUntilSample > 0 && !hasJavaCollected && !policy.isPressing()) {
      return 0;
    }
    wrapsUntilSample = WRAPS_PER_SAMPLE;
    if (hasJavaCollected) {
      canary = new WeakReference<>(new Object());
    }
    return policy.afterSample(JavaMemory.usedBytes(), hasJavaCollected, markedWords);
  }
}
