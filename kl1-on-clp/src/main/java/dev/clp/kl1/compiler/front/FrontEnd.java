package dev.clp.kl1.compiler.front;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Vocabulary;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import java.util.List;
import java.util.Optional;

/**
 * What the shared passes ask of a dialect, so that none of them asks which it is. An instance
 * serves one compilation. The methods stand in the order in which the passes need them.
 */
public interface FrontEnd {

  Vocabulary vocabulary();

  /** The rules for the next source, whose directives may add to its operators. */
  SourceRules openSource(Operators operators);

  /**
   * Whether a body goal is a built-in, unless the program defines a predicate of that name.
   *
   * @param module the module that qualifies the goal, or "" for none
   */
  boolean mayBeBuiltin(String module, Node goal);

  /** Whether what follows {@code @} chooses a node, and not a priority. */
  boolean choosesNode(Node pragma);

  /**
   * A pragma that chooses a priority, with its amount as its last argument. Throws for any other.
   */
  Node asPriority(Node pragma);

  /** The built-in that makes a goal with what {@link #asPriority} gave. */
  Builtin builtinFor(Node priority);

  /**
   * A predicate's expanded clauses as the code generator takes them, in the order of trial.
   *
   * @param module that of their unqualified goals
   */
  List<Clause> lower(String module, List<Clause> clauses);

  /** The goals to compile for a body. Reports of deadlocks go on showing the body itself. */
  default List<Node> goalsToCompile(String module, List<Node> body) {
    return body;
  }

  /** The built-ins that a module offers as code, if the dialect has such a module. */
  default List<PredicateId> builtinsIn(String module) {
    return List.of();
  }

  /** Whether only its own module may call a predicate. */
  default boolean isHidden(PredicateId id) {
    return false;
  }

  /** Adds the warnings that need the whole program. */
  void addLastWarnings(List<String> warnings);

  /**
   * A term that compiles in both dialects but makes sense only in the other one: its place and what
   * the other makes of it, to be followed by that dialect's name. It is shown if the program fails.
   */
  Optional<String> signOfOtherDialect();
}
