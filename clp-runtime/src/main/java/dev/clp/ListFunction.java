package dev.clp;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method or constructor that handles terms. The clp processor rewrites it so that the cells
 * it makes are collected when it returns, and as its loops go round.
 *
 * <p>On a class it marks every method and constructor, those of nested classes included. Field
 * initialisers and lambdas need no mark.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface ListFunction {
  /**
   * Demands that every call the method makes to itself becomes a jump, and makes any other a
   * compile error. A call can be converted when the method cannot be overridden and returns the
   * call's result, as it is or as the last argument of {@code cons}. Such calls are converted with
   * or without this option.
   */
  boolean tailRecursive() default false;
}
