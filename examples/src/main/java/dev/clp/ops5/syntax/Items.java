package dev.clp.ops5.syntax;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.longValue;

import dev.clp.ListFunction;
import dev.clp.Term;

/** A cursor over the items of a list in a form. */
@ListFunction
public final class Items {
  private @Term long rest;
  private int position;

  public Items(@Term long list) {
    rest = list;
  }

  public boolean hasNext() {
    return rest != NIL;
  }

  /** How many items have been taken. */
  public int position() {
    return position;
  }

  /** The next item without taking it; at the end, the empty list. */
  public @Term long peek() {
    return rest == NIL ? NIL : car(rest);
  }

  public @Term long next(String expected) {
    if (rest == NIL) {
      throw new Fault("expected " + expected + " before the )");
    }
    long item = car(rest);
    rest = cdr(rest);
    position++;
    return item;
  }

  /** Takes the next item if it is the given symbol. */
  public boolean accept(@Term long keyword) {
    if (rest == NIL || car(rest) != keyword) {
      return false;
    }
    next("a symbol");
    return true;
  }

  /** Takes an atom as it is, even if it looks like a variable or an operator. */
  public @Term long nextAtom(String expected) {
    long item = next(expected);
    if (Atoms.isList(item)) {
      throw unexpected(expected, item);
    }
    return Atoms.unquoted(item);
  }

  public String nextName(String expected) {
    long item = nextAtom(expected);
    if (Atoms.isNumber(item) || Atoms.isVariable(item)) {
      throw unexpected(expected, item);
    }
    return Atoms.show(item);
  }

  public long nextInteger(String expected, long min, long max) {
    long item = next(expected);
    if (!isInteger(item) || longValue(item) < min || longValue(item) > max) {
      throw unexpected(expected, item);
    }
    return longValue(item);
  }

  public void requireEnd() {
    if (rest != NIL) {
      throw unexpected(")", car(rest));
    }
  }

  public static Fault unexpected(String expected, @Term long found) {
    return new Fault("expected " + expected + ", but found " + Fault.brief(Form.unparse(found)));
  }
}
