package dev.clp.internal.ops;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells the weaver that an operation makes a cell only for a double that does not fit in a word,
 * and notes that on the heap. Its callers need no scope until it has.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@interface MayBoxReal {}
