package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** A built-in has no code of its own, so one that is used as data gets a clause that calls it. */
final class BuiltinWrappers {
  /** The module in which a PDSS program finds the built-ins by their codes. */
  static final String PDSS_MODULE = "$$$SYSTEM";

  /** More arguments than any built-in is called with. */
  private static final int MAX_ARITY = 64;

  private BuiltinWrappers() {}

  /**
   * Whether a KLIC goal of this name would call a built-in.
   *
   * @param isOwnModule whether the program has the module, and so may leave its name out
   */
  static boolean namesBuiltin(PredicateId id, boolean isOwnModule) {
    if (id.arity() < 0 || id.arity() > MAX_ARITY) {
      return false;
    }
    Node call = callOf(id);
    boolean mayBeUnqualified = isOwnModule || id.module().equals("builtin");
    return Vocabulary.of(Dialect.KLIC).body().find(id.module(), call) != null
        || (mayBeUnqualified && BodyCompiler.mayBeBuiltin(Dialect.KLIC, "", call));
  }

  static List<PredicateId> inPdssModule(Vocabulary vocabulary) {
    TreeSet<String> indicators = new TreeSet<>(vocabulary.body().indicators());
    indicators.addAll(vocabulary.spelledOut());
    indicators.addAll(PdssLowering.BODY_MACROS);
    List<PredicateId> ids = new ArrayList<>();
    for (String indicator : indicators) {
      int slash = indicator.lastIndexOf('/');
      int arity = Integer.parseInt(indicator.substring(slash + 1));
      ids.add(new PredicateId(PDSS_MODULE, indicator.substring(0, slash), arity));
    }
    return ids;
  }

  /** A clause whose body is its head, which there means the built-in. */
  static Clause clauseFor(PredicateId id) {
    Node call = callOf(id);
    return new Clause(call, List.of(), List.of(call), Clause.Separator.NONE);
  }

  private static Node callOf(PredicateId id) {
    Position position = new Source("built-in", id.toString()).at(0);
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < id.arity(); i++) {
      arguments.add(new Node.Variable(position, "Argument" + i));
    }
    return Goals.of(position, id.name(), arguments);
  }
}
