package dev.clp.ops5.syntax;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.doubleValue;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.isReal;
import static dev.clp.Clp.isString;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.print;
import static dev.clp.Clp.real;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ConsKind;
import dev.clp.ListFunction;
import dev.clp.Term;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The values that a field can hold. Two values are equal exactly when they are {@code ==}.
 *
 * <ul>
 *   <li>A symbol, an integer and a float are the clp terms. Every float fits in the word.
 *   <li>An integer too large for a word is interned as a symbol, under a name that no source
 *       spells.
 *   <li>A generated atom is a semi-static cell, so that it is reclaimed as a symbol would not be.
 * </ul>
 */
@ListFunction
public final class Atoms {
  /** The value of a field that was never set. */
  public static final @Term long UNSET = symbol("NIL");

  private static final String LARGE_INTEGER_PREFIX = "\0";
  private static final int WORD_INTEGER_BITS = 62;

  /** Any integer of this many characters fits in a word. */
  private static final int WORD_INTEGER_DIGITS = 18;

  /** No integer of more characters than this fits in a word, unless it has leading zeros. */
  private static final int MAX_WORD_CHARACTERS = 20;

  private Atoms() {}

  public static @Term long generated(long serial) {
    return cons(integer(serial), UNSET, ConsKind.SEMI_STATIC);
  }

  /** Returns the term in semi-static cells. Unlike {@code copy}, this leaves generated atoms be. */
  public static @Term long longLived(@Term long term) {
    return car(cons(term, NIL, ConsKind.SEMI_STATIC));
  }

  public static @Term long ofInteger(BigInteger value) {
    return value.bitLength() <= WORD_INTEGER_BITS
        ? integer(value.longValue())
        : symbol(LARGE_INTEGER_PREFIX + value);
  }

  /** The integer that a sign and digits spell. A long one is never converted from its text. */
  static @Term long ofDigits(String numeral) {
    if (numeral.length() <= WORD_INTEGER_DIGITS) {
      return integer(Long.parseLong(numeral));
    }
    String digits = Numerals.canonical(numeral);
    return digits.length() <= MAX_WORD_CHARACTERS
        ? ofInteger(new BigInteger(digits))
        : symbol(LARGE_INTEGER_PREFIX + digits);
  }

  /** Text in double quotes stands for the symbol of that name, wherever a value is wanted. */
  public static @Term long unquoted(@Term long atom) {
    return isString(atom) ? symbol(text(atom)) : atom;
  }

  public static boolean isNumber(@Term long atom) {
    return isInteger(atom) || isReal(atom) || isLargeInteger(atom);
  }

  /** Whether the term is a symbol that the source could have spelt. */
  public static boolean isName(@Term long term) {
    return isSymbol(term) && term != NIL && !isLargeInteger(term);
  }

  public static boolean isVariable(@Term long term) {
    if (!isSymbol(term)) {
      return false;
    }
    String name = text(term);
    return name.length() > 2 && name.startsWith("<") && name.endsWith(">") && !name.equals("<=>");
  }

  public static BigInteger toBigInteger(@Term long atom) {
    return isInteger(atom)
        ? BigInteger.valueOf(longValue(atom))
        : Numerals.toBigInteger(show(atom));
  }

  /** Orders two numbers by value, of which at least one is an integer too large for a word. */
  public static int compareLarge(@Term long left, @Term long right) {
    if (isReal(left)) {
      return -compareLarge(right, left);
    }
    // A float that is near such an integer has no fraction, so dropping one changes no order.
    String other =
        isReal(right) ? new BigDecimal(doubleValue(right)).toBigInteger().toString() : show(right);
    return Numerals.compare(show(left), other);
  }

  /** The text that {@code write} prints. */
  public static String show(@Term long atom) {
    if (isInteger(atom)) {
      return Long.toString(longValue(atom));
    }
    if (isReal(atom)) {
      return print(real(Numerals.withDigitsOf((float) doubleValue(atom)))).replace('E', 'e');
    }
    if (isCons(atom)) {
      return "G" + longValue(car(atom));
    }
    return isLargeInteger(atom) ? text(atom).substring(LARGE_INTEGER_PREFIX.length()) : text(atom);
  }

  /** Whether a part of a form is a list, and neither an atom nor a generated one. */
  public static boolean isList(@Term long term) {
    return term == NIL || (isCons(term) && !isGenerated(term));
  }

  /** No list is dotted, so the cdr tells. */
  private static boolean isGenerated(@Term long cell) {
    return cdr(cell) == UNSET;
  }

  private static boolean isLargeInteger(@Term long atom) {
    return isSymbol(atom) && text(atom).startsWith(LARGE_INTEGER_PREFIX);
  }
}
