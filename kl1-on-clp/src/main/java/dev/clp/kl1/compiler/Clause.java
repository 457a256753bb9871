package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.Node;
import java.util.List;

/** A clause with its macros expanded and its conjunctions flattened. */
record Clause(Node head, List<Node> guard, List<Node> body, boolean followsOtherwise) {}
