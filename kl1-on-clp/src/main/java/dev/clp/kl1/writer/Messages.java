package dev.clp.kl1.writer;

import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.term.Store;
import java.util.StringJoiner;

/** Terms and goals as run-time errors quote them: short, even if they are huge or cyclic. */
public final class Messages {
  private static final int MAX_TERM_BYTES = 120;
  private static final int MAX_ARGUMENTS = 20;

  private Messages() {}

  public static String term(Store store, long term) {
    return TermWriter.describe(store, term, MAX_TERM_BYTES);
  }

  /** A name followed by the first {@code arity} values of an array as its arguments. */
  public static String goal(Store store, String name, long[] arguments, int arity) {
    StringJoiner text = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    for (int i = 0; i < Math.min(arity, MAX_ARGUMENTS); i++) {
      text.add(term(store, arguments[i]));
    }
    if (arity > MAX_ARGUMENTS) {
      text.add("...");
    }
    return text.toString();
  }

  /** A goal of a predicate, whose kind is named {@code module:name/arity}, or of a built-in. */
  public static String goal(Store store, GoalKind kind, long[] arguments) {
    String name = kind.description().name();
    int caller = name.indexOf(" in ");
    if (kind.nativeCode() != null && caller >= 0) {
      return goal(store, name.substring(0, caller), arguments, kind.arity());
    }
    int slash = name.lastIndexOf('/');
    return slash < 0 ? name : goal(store, name.substring(0, slash), arguments, kind.arity());
  }

  public static String cannotUnify(Store store, long left, long right) {
    return "cannot unify " + term(store, left) + " with " + term(store, right);
  }
}
