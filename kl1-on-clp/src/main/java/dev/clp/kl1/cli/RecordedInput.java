package dev.clp.kl1.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Gives every run the same input, from a buffer whose start is marked for good. The source is read
 * only when some run asks for more.
 */
final class RecordedInput extends BufferedInputStream {
  private boolean hasEnded;

  RecordedInput(InputStream source) {
    super(source);
    mark(Integer.MAX_VALUE);
  }

  boolean isEmpty() {
    return count == 0;
  }

  InputStream fromStart() {
    pos = 0;
    return this;
  }

  /** This is how a program's port reads. A terminal that has ended must not be asked again. */
  @Override
  public synchronized int read(byte[] target, int offset, int wanted) throws IOException {
    int given = hasEnded && pos == count ? -1 : super.read(target, offset, wanted);
    hasEnded |= given < 0;
    return given;
  }
}
