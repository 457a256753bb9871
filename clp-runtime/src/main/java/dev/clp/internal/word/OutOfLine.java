package dev.clp.internal.word;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the weaver keep the JIT from inlining a method. HotSpot takes any call that has run a hundred
 * times for a hot one, and would otherwise compile the collector into each of a user's functions,
 * which leaves it neither the time nor the room for their own code.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OutOfLine {}
