package dev.clp;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that a list function only calls this parameter, or passes it to another parameter with
 * this mark. A lambda or an anonymous class that is written as the argument may then capture terms,
 * because the caller's terms stay where they are until the call returns.
 *
 * <p>The clp processor checks the promise, in overriding methods too.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface NoEscape {}
