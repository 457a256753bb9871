package dev.clp.kl1.compiler.resolve;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.model.BuiltinForms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Guesses what was meant by the name of an undefined predicate. */
final class NearNames {
  private static final int MAX_SUGGESTIONS = 3;
  private static final int MAX_NAME_LENGTH = 100;

  /** A name that is this long may be two edits away; a shorter one only one. */
  private static final int LONG_NAME = 6;

  private record Candidate(String text, int distance) {}

  private NearNames() {}

  /** The end of an error message, or "" if nothing is near. */
  static String hint(PredicateId wanted, Set<PredicateId> known, BuiltinForms builtins) {
    List<Candidate> candidates = new ArrayList<>();
    for (PredicateId id : known) {
      consider(wanted, id, id.toString(), candidates);
    }
    for (String indicator : builtins.indicators()) {
      int colon = indicator.indexOf(':');
      int slash = indicator.lastIndexOf('/');
      String module = colon < 0 ? wanted.module() : indicator.substring(0, colon);
      String name = indicator.substring(colon + 1, slash).replaceFirst("\\(.*", "");
      int arity = Integer.parseInt(indicator.substring(slash + 1));
      consider(wanted, new PredicateId(module, name, arity), indicator, candidates);
    }
    candidates.sort(Comparator.comparingInt(Candidate::distance));
    StringJoiner hint = new StringJoiner(" or ", "; did you mean ", "?").setEmptyValue("");
    for (Candidate candidate :
        candidates.subList(0, Math.min(MAX_SUGGESTIONS, candidates.size()))) {
      if (candidate.distance() == candidates.get(0).distance()) {
        hint.add(candidate.text());
      }
    }
    return hint.toString();
  }

  private static void consider(
      PredicateId wanted, PredicateId id, String text, List<Candidate> candidates) {
    int edits = edits(wanted.name(), id.name());
    boolean sameModule = wanted.module().equals(id.module());
    int allowed = wanted.name().length() < LONG_NAME ? 1 : 2;
    boolean isNear = edits == 0 || (sameModule && edits <= allowed && edits < id.name().length());
    if (isNear && !id.isInternal()) {
      int distance = edits + (sameModule ? 0 : 1) + (wanted.arity() == id.arity() ? 0 : 1);
      candidates.add(new Candidate(text, distance));
    }
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String from, String to) {
    if (Math.abs(from.length() - to.length()) > 2 || from.length() > MAX_NAME_LENGTH) {
      return from.equals(to) ? 0 : Integer.MAX_VALUE;
    }
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
