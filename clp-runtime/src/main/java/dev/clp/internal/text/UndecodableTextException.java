package dev.clp.internal.text;

import java.io.IOException;

/** Bytes that are not text in the encoding they were read with. */
public final class UndecodableTextException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;

  UndecodableTextException(String encoding, long byteOffset, int line, int column) {
    super("byte " + byteOffset + " is not valid " + encoding + " text");
    this.line = line;
    this.column = column;
  }

  /** Counts from 1. */
  public int line() {
    return line;
  }

  /** In code points, counting from 1. */
  public int column() {
    return column;
  }
}
