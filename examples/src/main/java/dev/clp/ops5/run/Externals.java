package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.isReal;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.real;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The functions written in Java, and the exchange of values with them. */
@ListFunction
final class Externals {
  private final Map<String, Function<List<Object>, List<?>>> functions = new HashMap<>();

  void define(String name, Function<List<Object>, List<?>> function) {
    functions.put(name.toUpperCase(Locale.ROOT), function);
  }

  Function<List<Object>, List<?>> named(String name) {
    Function<List<Object>, List<?>> function = functions.get(name.toUpperCase(Locale.ROOT));
    if (function == null) {
      throw new Fault("no Java function is given for " + name + "; see --external");
    }
    return function;
  }

  /** Calls the function that heads the list on the rest of it, and returns a list of results. */
  @Term
  long call(@Term long nameAndArguments) {
    String name = text(car(nameAndArguments));
    Function<List<Object>, List<?>> function = named(name);
    List<Object> arguments = new ArrayList<>();
    for (long rest = cdr(nameAndArguments); rest != NIL; rest = cdr(rest)) {
      arguments.add(toJava(car(rest)));
    }
    try {
      long results = NIL;
      for (Object result : function.apply(arguments)) {
        results = cons(fromJava(result), results);
      }
      return Lists.reverse(results);
    } catch (RuntimeException e) {
      throw new Fault("external function " + name + " failed: " + e);
    }
  }

  static @Term long fromJava(@Nullable Object value) {
    if (value instanceof String name && name.indexOf('\0') < 0) {
      return symbol(name);
    }
    if (value instanceof Long || value instanceof Integer) {
      return Atoms.ofInteger(BigInteger.valueOf(((Number) value).longValue()));
    }
    if (value instanceof BigInteger large) {
      return Atoms.ofInteger(large);
    }
    if (value instanceof Number number && Float.isFinite(number.floatValue())) {
      return real(number.floatValue());
    }
    if (value instanceof Generated generated) {
      return generated.atom;
    }
    throw new IllegalArgumentException(value + " is not an OPS5 value");
  }

  private static Object toJava(@Term long atom) {
    if (isInteger(atom)) {
      return longValue(atom);
    }
    if (isReal(atom)) {
      return (float) doubleValue(atom);
    }
    if (isCons(atom)) {
      return new Generated(atom);
    }
    return Atoms.isNumber(atom) ? Atoms.toBigInteger(atom) : text(atom);
  }

  /** A generated atom, as Java code sees it. */
  private static final class Generated {
    private final @Term long atom;
    private final String name;

    Generated(@Term long atom) {
      this.atom = atom;
      this.name = Atoms.show(atom);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Generated generated && generated.atom == atom;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
