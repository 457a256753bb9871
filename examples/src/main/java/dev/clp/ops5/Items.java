package dev.clp.ops5;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.isString;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;

/** A cursor over the items of a list in a form. */
@ListFunction
final class Items {
  private @Term long rest;
  private int position;

  Items(@Term long list) {
    rest = list;
  }

  boolean hasNext() {
    return rest != NIL;
  }

  /** How many items have been taken. */
  int position() {
    return position;
  }

  /** The next item without taking it; at the end, the empty list. */
  @Term
  long peek() {
    return rest == NIL ? NIL : car(rest);
  }

  @Term
  long next(String expected) {
    if (rest == NIL) {
      throw new Fault("expected " + expected + " before the )");
    }
    long item = car(rest);
    rest = cdr(rest);
    position++;
    return item;
  }

  /** Takes the next item if it is the given symbol. */
  boolean accept(@Term long keyword) {
    if (rest == NIL || car(rest) != keyword) {
      return false;
    }
    next("a symbol");
    return true;
  }

  /** Takes an atom as it is, even if it looks like a variable or an operator. */
  @Term
  long nextAtom(String expected) {
    long item = next(expected);
    if (Atoms.isList(item)) {
      throw unexpected(expected, item);
    }
    return isString(item) ? symbol(text(item)) : item;
  }

  String nextName(String expected) {
    long item = nextAtom(expected);
    if (Atoms.isNumber(item) || Atoms.isVariable(item)) {
      throw unexpected(expected, item);
    }
    return Atoms.show(item);
  }

  long nextInteger(String expected, long min, long max) {
    long item = next(expected);
    if (!isInteger(item) || longValue(item) < min || longValue(item) > max) {
      throw unexpected(expected, item);
    }
    return longValue(item);
  }

  void requireEnd() {
    if (rest != NIL) {
      throw unexpected(")", car(rest));
    }
  }

  static Fault unexpected(String expected, @Term long found) {
    int shownCharacters = 60;
    String shown = Form.unparse(found);
    if (shown.length() > shownCharacters) {
      shown = shown.substring(0, shownCharacters) + "...";
    }
    return new Fault("expected " + expected + ", but found " + shown);
  }
}
