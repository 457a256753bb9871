package dev.clp.kl1.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option whose values are an enum's constants in lower case. */
record LowerCaseNames<E extends Enum<E>>(Class<E> type) implements ITypeConverter<E> {
  @Override
  public E convert(String given) {
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String name = constant.name().toLowerCase(Locale.ROOT);
      if (name.equals(given)) {
        return constant;
      }
      names.add(name);
    }
    String last = names.remove(names.size() - 1);
    throw new TypeConversionException(
        "expected " + String.join(", ", names) + " or " + last + ", not '" + given + "'");
  }
}
