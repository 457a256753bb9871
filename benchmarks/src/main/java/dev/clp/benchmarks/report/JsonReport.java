package dev.clp.benchmarks.report;

import dev.clp.benchmarks.json.Json;
import dev.clp.benchmarks.json.JsonWriter;
import dev.clp.benchmarks.result.Block;
import dev.clp.benchmarks.result.SuiteRun;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A run as JSON, with all that the page needs. Members are named as the components of the model's
 * records, a block has a {@code type} too, and a figure that was not measured is {@code null}.
 */
public final class JsonReport {
  private JsonReport() {}

  public static void write(SuiteRun run, Path file) throws IOException {
    Files.writeString(file, JsonWriter.write(run) + "\n");
  }

  /** Throws with a message that names the file, if it is not what {@link #write} makes. */
  public static SuiteRun read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such file");
    }
    try {
      return (SuiteRun) value(Json.parse(Files.readAllBytes(file)), SuiteRun.class);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is not the result of a suite: " + e.getMessage(), e);
    }
  }

  /** Follows the model's types, so they bound the depth of the recursion and the file does not. */
  private static Object value(Json json, Type type) {
    if (type instanceof ParameterizedType list) {
      return json.list(element -> value(element, list.getActualTypeArguments()[0]));
    }
    Class<?> raw = type == Block.class ? blockType(json.get("type").text()) : (Class<?>) type;
    return raw.isRecord() ? record(json, raw) : json.scalar(raw);
  }

  private static Class<?> blockType(String name) {
    for (Class<?> type : Block.class.getPermittedSubclasses()) {
      if (type.getSimpleName().equals(name)) {
        return type;
      }
    }
    throw new IllegalArgumentException("no block has the type " + name);
  }

  private static Object record(Json json, Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int index = 0; index < components.length; index++) {
      String name = components[index].getName();
      // Older files have no ratios, and must still open.
      boolean isAbsent = name.equals("ratios") && !json.names().contains(name);
      types[index] = components[index].getType();
      values[index] =
          isAbsent ? List.of() : value(json.get(name), components[index].getGenericType());
    }
    try {
      return type.getConstructor(types).newInstance(values);
    } catch (InvocationTargetException refusal) {
      throw new IllegalArgumentException(refusal.getTargetException().getMessage(), refusal);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The model's records must be public", e);
    }
  }
}
