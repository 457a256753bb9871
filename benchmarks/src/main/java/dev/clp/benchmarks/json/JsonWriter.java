package dev.clp.benchmarks.json;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes maps, lists, strings, constants, numbers and booleans as JSON. */
public final class JsonWriter {
  /** An object or array that fits this many characters takes one line. */
  private static final int WIDTH = 100;

  private JsonWriter() {}

  /** An object whose members keep their order. Takes names and values in turn. */
  public static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int index = 0; index < members.length; index += 2) {
      object.put((String) members[index], members[index + 1]);
    }
    return object;
  }

  /** JSON has no NaN or infinity, so those become {@code null}. */
  public static String write(Object value) {
    if (value instanceof Map<?, ?> members) {
      List<String> parts =
          members.entrySet().stream()
              .map(member -> write(member.getKey()) + ": " + write(member.getValue()))
              .toList();
      return enclosed("{", parts, "}");
    } else if (value instanceof List<?> elements) {
      return enclosed("[", elements.stream().map(JsonWriter::write).toList(), "]");
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
    }
    return value instanceof Boolean ? value.toString() : quoted(value.toString());
  }

  private static String enclosed(String open, List<String> parts, String close) {
    String line = open + String.join(", ", parts) + close;
    return line.length() <= WIDTH
        ? line
        : open + "\n" + String.join(",\n", parts).indent(2) + close;
  }

  private static String quoted(String text) {
    return text.chars().mapToObj(JsonWriter::escaped).collect(joining("", "\"", "\""));
  }

  private static String escaped(int unit) {
    if (unit == '"' || unit == '\\') {
      return "\\" + (char) unit;
    }
    return unit < ' ' || unit > '~' ? "\\u%04x".formatted(unit) : Character.toString(unit);
  }
}
