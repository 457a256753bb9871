package dev.clp.benchmarks.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON text. Asking for what it is not throws an {@link IllegalArgumentException} that
 * says where in the text it stands.
 */
public record Json(@Nullable Object value, String path) {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Throws an {@link IllegalArgumentException} that names the line, if the text is not JSON. */
  public static Json parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  /** The same, for a text in any of Unicode's encodings. */
  public static Json parse(byte[] bytes) {
    try {
      return new Json(MAPPER.readValue(bytes, Object.class), "$");
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String line = place == null ? "" : " on line " + place.getLineNr();
      throw new IllegalArgumentException(e.getOriginalMessage() + line, e);
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  public Json get(String name) {
    Map<?, ?> members = as(Map.class, "an object");
    if (!members.containsKey(name)) {
      throw new IllegalArgumentException(path + " has no member " + name);
    }
    return new Json(members.get(name), path + "." + name);
  }

  public List<String> names() {
    Map<?, ?> members = as(Map.class, "an object");
    return members.keySet().stream().map(String::valueOf).toList();
  }

  public <E> List<E> list(Function<Json, E> element) {
    List<?> values = as(List.class, "an array");
    return IntStream.range(0, values.size())
        .mapToObj(index -> element.apply(new Json(values.get(index), path + "[" + index + "]")))
        .toList();
  }

  public String text() {
    return as(String.class, "a string");
  }

  /** Gives NaN for {@code null}, which is how {@link JsonWriter} writes it. */
  public double number() {
    return value == null ? Double.NaN : as(Number.class, "a number").doubleValue();
  }

  /** This part as a boolean, a number, a string or an enum's constant. */
  public Object scalar(Class<?> type) {
    if (type == boolean.class) {
      return as(Boolean.class, "true or false");
    }
    if (type == int.class) {
      return (int) number();
    }
    if (type.isEnum()) {
      return constant(type);
    }
    return type == String.class ? text() : number();
  }

  private Object constant(Class<?> type) {
    for (Object constant : type.getEnumConstants()) {
      if (constant.toString().equals(text())) {
        return constant;
      }
    }
    throw new IllegalArgumentException(path + " is none of " + List.of(type.getEnumConstants()));
  }

  private <T> T as(Class<T> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(path + " is not " + expected);
    }
    return type.cast(value);
  }
}
