package dev.clp.internal.ops;

import dev.clp.ConsKind;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.TermField;
import dev.clp.internal.term.Copier;
import dev.clp.internal.word.Since;
import dev.clp.internal.word.Symbols;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The values that woven code works out once. The call sites stand in for dynamic constants, since
 * HotSpot 17 will not compile a method while one of those is unresolved.
 */
public final class Constants {
  private Constants() {}

  /** What a {@code static final} field holds in place of the term it was given. */
  public static long freeze(long term, Memory memory) {
    return Copier.copy(term, ConsKind.STATIC, memory);
  }

  /** Links {@code symbol("literal")}. */
  public static CallSite symbol(
      MethodHandles.Lookup caller, String siteName, MethodType type, String name) {
    return new ConstantCallSite(MethodHandles.constant(long.class, Symbols.intern(name)));
  }

  /** Links a field of a class that has no generated root table, such as a local class. */
  public static CallSite field(
      MethodHandles.Lookup caller, String fieldName, MethodType type, int isStatic) {
    String className = caller.lookupClass().getName();
    TermField field =
        isStatic != 0
            ? TermField.ofStatic(caller, className, fieldName)
            : TermField.ofInstance(caller, className, fieldName);
    return new ConstantCallSite(MethodHandles.constant(TermField.class, field));
  }

  /**
   * Links the release of an object that its maker has finished with. That does nothing unless the
   * object's class has a method for it, or if a debugger could still look at the object.
   */
  @Since(2)
  public static CallSite release(MethodHandles.Lookup caller, String methodName, MethodType type) {
    Class<?> holder = type.parameterType(0);
    try {
      if (!Debugger.IS_PRESENT) {
        return new ConstantCallSite(
            MethodHandles.privateLookupIn(holder, caller).findStatic(holder, methodName, type));
      }
    } catch (ReflectiveOperationException e) {
      // Its methods may give the object away, or it is another module's. Java will find it dead.
    }
    return new ConstantCallSite(MethodHandles.empty(type));
  }
}
