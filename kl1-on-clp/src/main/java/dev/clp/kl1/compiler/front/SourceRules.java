package dev.clp.kl1.compiler.front;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dialect's rules for reading one source, with what that source's directives have declared. */
public interface SourceRules {
  Macros macros();

  /** Whether a directive may stand first in a file, in the place of {@code :- module}. */
  boolean mayOpenFile(Node directive);

  /** Called at each {@code :- module}. */
  default void startModule() {}

  /** Obeys any other directive. One that changes no meaning, such as {@code mode}, is ignored. */
  void obey(Node directive, String module);

  /** Whether an {@code otherwise} or {@code alternatively} out of place gets only a warning. */
  default boolean passesOverStraySeparators() {
    return false;
  }

  /** The clause that a term is, or null if the term was a definition and has been taken as one. */
  @Nullable Node asClause(Node term);

  /** Whether a clause is written with an arrow that asks for implicit arguments. */
  default boolean asksForImplicitArguments(Node clause) {
    return false;
  }

  /** Begins the expansion of a clause, whose head stands at a position. */
  HiddenArguments hiddenArguments(boolean withImplicit, Position position);

  /** Looks in a clause as written for likely mistakes, and for signs of the other dialect. */
  void examine(Node clause, Node head, Node guard, PredicateId predicate, List<String> warnings);
}
