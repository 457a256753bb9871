package dev.clp.internal.ops;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the weaver that an operation makes cells, so its callers need a scope. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Allocates {}
