package dev.clp.internal.word;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a method, a class or a package from the rules on terms. Its code may do tag arithmetic
 * and keep words in arrays, and answers for their staying valid. For its callers, each unmarked
 * {@code long} that it declares counts as a term or as a plain number, whichever they need.
 *
 * <p>The weaver does not follow such a result, so a list function must not hold it over a loop that
 * allocates. Mark the result {@code @Term} where it can point to a cell.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE, ElementType.PACKAGE})
public @interface RawWords {}
