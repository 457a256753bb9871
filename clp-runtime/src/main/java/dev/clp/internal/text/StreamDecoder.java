package dev.clp.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes a stream a chunk at a time, choosing the encoding as {@link TextDecoder} does. */
final class StreamDecoder {
  private static final int CHUNK = 8192;
  private static final int LONGEST_MARK_BYTES = 4;

  private final InputStream input;
  private final Charset expected;
  private final byte[] buffer = new byte[CHUNK];
  private final ByteBuffer bytes = ByteBuffer.wrap(buffer).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(CHUNK).limit(0);
  private @Nullable CharsetDecoder decoder;
  private long bytesRead;
  private boolean inputEnded;
  private boolean hasDecoded;

  StreamDecoder(InputStream input, Charset expected) {
    this.input = input;
    this.expected = expected;
  }

  /**
   * The next characters, or none at the end.
   *
   * @throws CharacterCodingException once all the text before the bad bytes has been returned
   */
  String nextChunk() throws IOException {
    if (decoder == null) {
      decoder = detectCharset().newDecoder();
    }
    // Characters stay in the buffer until their string has been made.
    while (!chars.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, chars.clear(), inputEnded);
      chars.flip();
      if (!hasDecoded && chars.hasRemaining()) {
        hasDecoded = true;
        chars.position(chars.get(0) == '\uFEFF' ? 1 : 0);
      }
      if (chars.hasRemaining()) {
        break;
      }
      if (result.isError()) {
        result.throwException();
      }
      if (inputEnded) {
        return "";
      }
      readMore();
    }
    String text = chars.toString();
    chars.limit(0);
    return text;
  }

  String describeFault() {
    Charset charset = decoder == null ? expected : decoder.charset();
    return "byte " + (bytesRead - bytes.remaining()) + " is not valid " + charset.name() + " text";
  }

  private Charset detectCharset() throws IOException {
    while (!inputEnded && bytes.remaining() < LONGEST_MARK_BYTES && !startsPlainly()) {
      readMore();
    }
    return TextDecoder.detect(Arrays.copyOf(buffer, bytes.remaining()), expected);
  }

  /** Two ASCII bytes begin no mark, and a terminal may have no more to give. */
  private boolean startsPlainly() {
    return bytes.remaining() >= 2 && buffer[0] > 0 && buffer[1] > 0;
  }

  private void readMore() throws IOException {
    int kept = bytes.remaining();
    bytes.compact().flip();
    int count = input.read(buffer, kept, buffer.length - kept);
    inputEnded = count < 0;
    if (!inputEnded) {
      bytes.limit(kept + count);
      bytesRead += count;
    }
  }
}
