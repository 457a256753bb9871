package dev.clp.release;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a snapshot: a promise that a type has a modifier, a supertype or a member.
 *
 * @param type the binary name of the type
 */
record Signature(String type, String text) implements Comparable<Signature> {
  /** The name before a method's parameters, before a field's value, or that ends a field. */
  private static final Pattern MEMBER = Pattern.compile("(?<![@\\w.$])([\\w$]+)(\\(| = |;)");

  private static final Comparator<Signature> ORDER =
      Comparator.comparing(Signature::type)
          .thenComparing(Signature::memberName)
          .thenComparing(Signature::text);

  /** The name of the field or method; empty for a line about the type itself. */
  String memberName() {
    Matcher member = MEMBER.matcher(text);
    return member.find() ? member.group(1) : "";
  }

  /** Whether every implementation of the type, or every use of the annotation, has to supply it. */
  boolean isRequired() {
    return !memberName().isEmpty() && text.contains("abstract ") && !text.contains(" default ");
  }

  @Override
  public int compareTo(Signature other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return type + ": " + text;
  }
}
