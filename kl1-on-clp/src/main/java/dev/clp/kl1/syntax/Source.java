package dev.clp.kl1.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A named text whose lines end in a line feed. */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  public Source(String name, String text) {
    this.name = name;
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
            .toArray();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Position at(int offset) {
    return new Position(this, offset);
  }

  /** The line, counted from 1, that holds an offset. */
  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int startOfLine(int line) {
    return lineStarts[line - 1];
  }

  int endOfLine(int line) {
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }
}
