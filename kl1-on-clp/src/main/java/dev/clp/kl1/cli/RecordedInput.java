package dev.clp.kl1.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Gives every run the same input. The source is read only as far as some run asks. */
final class RecordedInput {
  private static final int CHUNK_BYTES = 8192;

  private final InputStream source;
  private byte[] recorded = new byte[0];
  private int length;
  private boolean hasEnded;

  RecordedInput(InputStream source) {
    this.source = source;
  }

  boolean isEmpty() {
    return length == 0;
  }

  InputStream fromStart() {
    return new Replay();
  }

  private void recordMore() throws IOException {
    if (recorded.length - length < CHUNK_BYTES) {
      long larger = Math.min(2L * length + CHUNK_BYTES, Integer.MAX_VALUE);
      recorded = Arrays.copyOf(recorded, (int) larger);
    }
    int count = source.read(recorded, length, CHUNK_BYTES);
    hasEnded = count < 0;
    length += Math.max(count, 0);
  }

  private final class Replay extends InputStream {
    private int position;

    @Override
    public int read() throws IOException {
      return hasMore() ? Byte.toUnsignedInt(recorded[position++]) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
      if (wanted == 0) {
        return 0;
      } else if (!hasMore()) {
        return -1;
      }
      int count = Math.min(wanted, length - position);
      System.arraycopy(recorded, position, target, offset, count);
      position += count;
      return count;
    }

    private boolean hasMore() throws IOException {
      while (position == length && !hasEnded) {
        recordMore();
      }
      return position < length;
    }
  }
}
