package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the sources of a PDSS program have said so far that holds beyond their own ends. */
final class Declarations {
  /** The public predicates, each with its first declaration. */
  final Map<PredicateId, Position> exports = new LinkedHashMap<>();

  /** The libraries of macros by name, each with the values of its macros. */
  final Map<String, Map<String, Node>> macroLibraries = new HashMap<>();

  /** The first term that makes sense only in KLIC's dialect. */
  @Nullable String signOfKlic;
}
