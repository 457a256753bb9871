package dev.clp.internal.ops;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The version of what woven code may name in the runtime. Each format has all of the one before.
 *
 * <p>On a woven class, this gives the highest {@link dev.clp.internal.word.Since} of all that the
 * class names.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WovenFormat {
  /**
   * This runtime's format. Woven classes read the field by name as they are initialised. The first
   * release has format 1 and lacks this class.
   */
  int CURRENT = 2;

  int value();
}
