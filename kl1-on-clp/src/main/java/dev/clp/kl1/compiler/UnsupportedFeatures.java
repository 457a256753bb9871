package dev.clp.kl1.compiler;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import java.util.Set;

/** Recognises the parts of KLIC's language that are missing, to tell them from mistakes. */
final class UnsupportedFeatures {
  private static final Set<String> PAIR_OPERATORS =
      words("- + <= => <== <<= += -= *= /= $+= $-= $*= $/= $<=");

  private static final Set<String> FLOAT_OPERATORS = words("$:= $< $> $=< $>= $=:= $=\\=");

  private static final Set<String> BUILTINS =
      words(
          "\\= @< @> @=< @>= =.. apply arg compare current_node current_priority functor hash"
              + " new_functor new_string search_character set_string_element setarg string"
              + " string_element string_less_than string_not_less_than unbound");

  private static final Set<String> MODULES =
      words(
          "atom_table builtin comparator functor_table io keyed_bag keyed_set keyed_sorted_bag"
              + " keyed_sorted_set klicio queue sorted_bag stack system_control timer unix"
              + " variable");

  private UnsupportedFeatures() {}

  static boolean hasArgumentPairs(Node head) {
    return head.is("-", 2) || head.is("+", 2);
  }

  /** Throws if a goal that is not otherwise known uses missing syntax. */
  static void rejectSyntax(Node goal) {
    if (!(goal instanceof Node.Structure structure) || structure.arity() != 2) {
      return;
    }
    String name = structure.name();
    if (name.equals(";") || name.equals("->")) {
      throw SourceError.unsupported(goal.position(), "conditionals and guard alternatives");
    } else if (name.equals("@")) {
      throw SourceError.unsupported(goal.argument(1).position(), "priority and node pragmas");
    } else if (PAIR_OPERATORS.contains(name)) {
      throw SourceError.unsupported(goal.position(), "argument pairs");
    } else if (FLOAT_OPERATORS.contains(name)) {
      throw SourceError.unsupported(goal.position(), "floating-point arithmetic");
    }
  }

  /** Throws if a guard test that is not otherwise known is a missing built-in. */
  static void rejectTest(Node test) {
    rejectSyntax(test);
    if (test.is(":", 2)) {
      throw SourceError.unsupported(test.position(), "generic methods and inline C in guards");
    }
    if (test instanceof Node.Structure structure && BUILTINS.contains(structure.name())) {
      String name = structure.name() + "/" + structure.arity();
      throw SourceError.unsupported(test.position(), "the built-in " + name);
    }
  }

  /** Throws if an undefined predicate is a missing built-in or belongs to a missing library. */
  static void rejectCall(PredicateId id, Position position) {
    if (id.module().equals("generic")) {
      throw SourceError.unsupported(position, "generic methods other than new(merge, In, Out)");
    } else if (MODULES.contains(id.module())) {
      throw SourceError.unsupported(position, "the library predicate " + id);
    } else if (BUILTINS.contains(id.name())) {
      throw SourceError.unsupported(position, "the built-in " + id.name() + "/" + id.arity());
    }
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
