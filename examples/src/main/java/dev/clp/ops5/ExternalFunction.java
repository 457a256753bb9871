package dev.clp.ops5;

import java.util.List;

/**
 * A function in Java that rules can use once they declare it {@code external}: as {@code (name
 * argument...)} among values, or as the action {@code (call name argument...)}.
 *
 * <p>A symbol is a {@link String}, in upper case unless it was quoted. An integer is a {@link
 * Long}, or a {@link java.math.BigInteger} if it does not fit in 63 bits with its sign, and a float
 * is a {@link Float}. A generated atom is an opaque object that can be handed back. Results may
 * also be {@link Integer} or {@link Double}.
 */
@FunctionalInterface
public interface ExternalFunction {
  /**
   * Returns the values that take the call's place; {@code call} ignores them.
   *
   * @param engine the caller, on which the function may use {@link Ops5#make}
   */
  List<?> apply(Ops5 engine, List<Object> arguments);
}
