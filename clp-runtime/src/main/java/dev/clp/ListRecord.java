package dev.clp;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a structure of heap cells, as Lisp's {@code defstruct} does. Each method of the marked
 * interface is a field: a {@code @Term long}, an {@code int}, a {@code long}, a {@code double}, a
 * {@code boolean} or a {@code String}.
 *
 * <pre>{@code
 * @ListRecord
 * interface Rule {
 *   @Term long conditions();
 *   int priority();
 * }
 * }</pre>
 *
 * <p>The clp processor generates {@code RuleRecord} in the same package, with the static methods
 * {@code make}, {@code is}, {@code conditions}, {@code setConditions} and so on. A record is a
 * vector of its tag and its fields, so it is copied, compared, printed and read like any other.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ListRecord {
  /** The name of the symbol that tags these records; by default the interface's qualified name. */
  String value() default "";
}
