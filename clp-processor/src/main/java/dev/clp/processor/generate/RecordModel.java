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
  /**
   * What a field is in Java. In the heap each is one term. The conversions are JavaPoet's named
   * formats.
   */
  public enum FieldType {
    TERM(long.class, "$value:L", "$value:L"),
    INT(int.class, "$value:L", "$clp:T.intValue($value:L)"),
    LONG(long.class, "$clp:T.integer($value:L)", "$clp:T.longValue($value:L)"),
    DOUBLE(double.class, "$clp:T.real($value:L)", "$clp:T.doubleValue($value:L)"),
    BOOLEAN(boolean.class, "$value:L ? $clp:T.T : $clp:T.NIL", "!$clp:T.isNil($value:L)"),
    STRING(String.class, "$clp:T.string($value:L)", "$clp:T.text($value:L)");

    final Class<?> javaType;
    final String toTerm;
    final String fromTerm;

    FieldType(Class<?> javaType, String toTerm, String fromTerm) {
      this.javaType = javaType;
      this.toTerm = toTerm;
      this.fromTerm = fromTerm;
    }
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
