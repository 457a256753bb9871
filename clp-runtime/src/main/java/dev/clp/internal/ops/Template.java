package dev.clp.internal.ops;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the weaver keep a static function's unwoven code, and copy it into each class that calls it
 * with a lambda. The function is the last parameter, and is only called or passed on as the last
 * argument of another template. Users' classes will hold the rest of the code, so it may call
 * nothing but operations and the JDK.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Template {}
