package dev.clp.kl1.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is a count of at least 1. */
final class PositiveNumber implements ITypeConverter<Long> {
  @Override
  public Long convert(String given) {
    if (!given.matches("0*[1-9][0-9]{0,17}")) {
      throw new TypeConversionException(
          "expected a positive number of at most 18 digits, not '" + given + "'");
    }
    return Long.valueOf(given);
  }
}
