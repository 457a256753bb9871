package dev.clp.kl1.repl;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Parser;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.util.List;
import java.util.Set;

/**
 * What was typed at the prompt.
 *
 * @param source the typed goals, and then a call of {@link #ANSWER} with a list of the variables
 * @param variables those whose values are shown, in the order of the text
 */
public record Query(Source source, List<String> variables) {
  /** The predicate that {@link Answers} defines. */
  public static final PredicateId ANSWER = new PredicateId("$prompt", "$answer", 1);

  private static final String NAME = "goal";

  /** Whether a text holds nothing but white space and comments. */
  public static boolean isBlank(String text, Dialect dialect) {
    return !parser(text, dialect).hasNext();
  }

  /** Whether a text stops in the middle of a term, as in brackets or after a comma. */
  public static boolean isUnfinished(String text, Dialect dialect) {
    return errorIn(text, dialect).endsWith("found the end of the text");
  }

  /**
   * Reads goals, whose full stop may be left out.
   *
   * @throws SourceError if they are no term
   */
  public static Query parse(String text, Dialect dialect) {
    Node goals = parser(text, dialect).only();
    Set<String> variables = goals.variableNames();
    variables.removeIf(name -> name.startsWith("_"));
    // Brackets would shift the columns of messages, so only what needs them gets them.
    boolean isLoose = goals.is(";", 2) || goals.is("->", 2) || goals.is("|", 2);
    String bare = withoutFullStop(text, dialect);
    String answer = ANSWER.qualifiedName() + "([" + String.join(",", variables) + "])";
    String whole = (isLoose ? "(" + bare + "\n)" : bare) + "\n, " + answer;
    return new Query(new Source(NAME, whole), List.copyOf(variables));
  }

  /** A comment may follow the full stop, so the parser must tell which dot it is. */
  private static String withoutFullStop(String text, Dialect dialect) {
    String bare = text;
    while (bare.contains(".") && !errorIn("(" + bare + "\n)", dialect).isEmpty()) {
      bare = bare.substring(0, bare.lastIndexOf('.'));
    }
    return bare;
  }

  /** Why a text is not one term, or "" if it is. */
  private static String errorIn(String text, Dialect dialect) {
    try {
      parser(text, dialect).only();
      return "";
    } catch (SourceError error) {
      return String.valueOf(error.getMessage());
    }
  }

  private static Parser parser(String text, Dialect dialect) {
    return new Parser(new Source(NAME, text), dialect.notation().operators(), dialect.notation());
  }
}
