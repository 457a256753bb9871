package dev.clp;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code long} field, parameter or result as a term. Locals are inferred, and may carry the
 * mark for the reader's sake.
 *
 * <p>Cells move, and the collector updates terms only where it knows of them. So a term must stay
 * in locals, in places with this mark, in other cells or in a {@link Root}. A {@code static final}
 * term is copied to static cells, which never change and which every thread may read.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.METHOD, ElementType.LOCAL_VARIABLE})
public @interface Term {}
