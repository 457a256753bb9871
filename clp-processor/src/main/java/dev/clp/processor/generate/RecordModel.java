package dev.clp.processor.generate;

import java.util.List;
import java.util.Locale;
import javax.lang.model.element.TypeElement;

/**
 * A {@code @ListRecord} interface that has been found in order.
 *
 * @param tag the name of the symbol in the first element of each record
 */
public record RecordModel(TypeElement declaration, String tag, List<Field> fields) {
  /** What a field is in Java. In the heap each is one term. */
  public enum FieldType {
    TERM,
    INT,
    LONG,
    DOUBLE,
    BOOLEAN,
    STRING
  }

  /** One method of the interface. */
  public record Field(String name, FieldType type) {
    /** The name of the method that changes it. */
    public String setter() {
      int rest = name.offsetByCodePoints(0, 1);
      return "set" + name.substring(0, rest).toUpperCase(Locale.ROOT) + name.substring(rest);
    }
  }
}
