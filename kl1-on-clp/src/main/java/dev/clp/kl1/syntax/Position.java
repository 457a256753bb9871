package dev.clp.kl1.syntax;

/** A place in a source. Lines and columns count from 1. */
public record Position(Source source, int offset) {
  /** How much of a line is quoted on either side of the place. */
  private static final int CONTEXT_CHARACTERS = 100;

  private static final String ELLIPSIS = "...";

  public int line() {
    return source.lineOf(offset);
  }

  public int column() {
    return offset - source.startOfLine(line()) + 1;
  }

  /** The source line and, beneath it, a caret at this place. */
  public String excerpt() {
    int lineStart = source.startOfLine(line());
    int lineEnd = source.endOfLine(line());
    int start = Math.max(lineStart, offset - CONTEXT_CHARACTERS);
    int end = Math.min(lineEnd, offset + CONTEXT_CHARACTERS);
    String before = (start > lineStart ? ELLIPSIS : "") + source.text().substring(start, offset);
    String after = source.text().substring(offset, end) + (end < lineEnd ? ELLIPSIS : "");
    String line = (before + after).replaceAll("[\\p{Cc}&&[^\t]]", "?");
    return "    " + line + "\n    " + before.replaceAll("[^\t]", " ") + "^";
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
