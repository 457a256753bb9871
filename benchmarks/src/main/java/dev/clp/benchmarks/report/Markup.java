package dev.clp.benchmarks.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/**
 * Writes HTML and SVG. Text and attribute values are always escaped, and tags always balanced.
 * Attributes are given as names and values in turn.
 */
final class Markup {
  private final StringBuilder written = new StringBuilder();
  private final Deque<String> openTags = new ArrayDeque<>();

  Markup open(String tag, Object... attributes) {
    written.append('<').append(tag);
    for (int index = 0; index < attributes.length; index += 2) {
      Object value = attributes[index + 1];
      String text = value instanceof Double number ? coordinate(number) : value.toString();
      written.append(' ').append(attributes[index]).append("=\"").append(escape(text)).append('"');
    }
    written.append('>');
    openTags.push(tag);
    return this;
  }

  Markup close() {
    written.append("</").append(openTags.pop()).append('>');
    return this;
  }

  Markup text(String text) {
    written.append(escape(text));
    return this;
  }

  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  static String coordinate(double number) {
    return String.format(Locale.ROOT, "%.1f", number);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public String toString() {
    if (!openTags.isEmpty()) {
      throw new IllegalStateException("not closed: " + openTags);
    }
    return written.toString();
  }
}
