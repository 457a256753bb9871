package dev.clp.internal.ops;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells the weaver to treat a generated class's methods like those of {@link ClpOps}: they get no
 * scope, and their callers go by {@link Allocates} and {@link MayCopy}. The class must have no
 * initialiser, and its methods no loop and no call but to other operations.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Primitives {}
