package dev.clp.benchmarks.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists, strings, doubles, booleans and null. */
final class JsonParser {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern CODE_UNIT = Pattern.compile("u\\p{XDigit}{4}");
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final int MAX_DEPTH = 100;

  private final String text;
  private int position;

  private JsonParser(String text) {
    this.text = text;
  }

  static @Nullable Object parse(String text) {
    JsonParser parser = new JsonParser(text);
    // Some editors start a file with a byte order mark.
    parser.accept("\ufeff");
    Object value = parser.value(0);
    parser.skipSpace();
    if (parser.position < text.length()) {
      throw parser.expected("the end");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw expected("at most " + MAX_DEPTH + " levels");
    } else if (accept("{")) {
      return members(depth);
    } else if (accept("[")) {
      return elements(depth);
    } else if (accept("\"")) {
      return restOfString();
    } else if (accept("true")) {
      return true;
    } else if (accept("false")) {
      return false;
    }
    return accept("null") ? null : Double.valueOf(match(NUMBER, "a value"));
  }

  private Map<String, @Nullable Object> members(int depth) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (!accept("}")) {
      do {
        require("\"");
        String name = restOfString();
        require(":");
        members.put(name, value(depth + 1));
      } while (accept(","));
      require("}");
    }
    return members;
  }

  private List<@Nullable Object> elements(int depth) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (!accept("]")) {
      do {
        elements.add(value(depth + 1));
      } while (accept(","));
      require("]");
    }
    return elements;
  }

  private String restOfString() {
    StringBuilder string = new StringBuilder();
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == '"') {
        return string.toString();
      }
      string.append(next == '\\' ? escaped() : next);
    }
    throw expected("the end of a string");
  }

  private char escaped() {
    int escape = position < text.length() ? ESCAPES.indexOf(text.charAt(position)) : -1;
    if (escape < 0) {
      return (char) Integer.parseInt(match(CODE_UNIT, "an escape").substring(1), 16);
    }
    position++;
    return ESCAPED.charAt(escape);
  }

  private String match(Pattern pattern, String name) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      throw expected(name);
    }
    position = matcher.end();
    return matcher.group();
  }

  private void require(String token) {
    if (!accept(token)) {
      throw expected(token);
    }
  }

  private boolean accept(String token) {
    skipSpace();
    boolean isNext = text.startsWith(token, position);
    position += isNext ? token.length() : 0;
    return isNext;
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private IllegalArgumentException expected(String what) {
    long line = 1 + text.chars().limit(position).filter(each -> each == '\n').count();
    return new IllegalArgumentException("expected " + what + " on line " + line);
  }
}
