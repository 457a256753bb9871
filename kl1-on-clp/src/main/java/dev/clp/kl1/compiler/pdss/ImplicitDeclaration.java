package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One argument that PDSS's {@code implicit} or {@code local_implicit} declares. */
record ImplicitDeclaration(String name, Kind kind) {
  enum Kind {
    /** One argument, which every goal gets. */
    SHARED,
    /** One argument, the input of a merger; every goal gets a branch of it. */
    STREAM,
    /** Two arguments, the value before and after. Its elements are those of a vector. */
    OLDNEW,
    /** As {@link #OLDNEW}, with the elements of a string. */
    STRING;

    boolean isPair() {
      return this == OLDNEW || this == STRING;
    }
  }

  /** The earlier declarations followed by those of a directive. */
  static List<ImplicitDeclaration> read(Node directive, List<ImplicitDeclaration> earlier) {
    List<ImplicitDeclaration> all = new ArrayList<>(earlier);
    Set<String> names = new HashSet<>();
    for (ImplicitDeclaration declared : earlier) {
      names.add(declared.name);
    }
    for (Node argument : directive.arguments()) {
      for (Node term : Goals.operands(",", argument)) {
        ImplicitDeclaration declared = of(term);
        if (!names.add(declared.name)) {
          throw term.error(declared.name + " is already an implicit argument");
        }
        all.add(declared);
      }
    }
    return List.copyOf(all);
  }

  private static ImplicitDeclaration of(Node term) {
    if (term.is(":", 2) && term.argument(0) instanceof Node.Atom name) {
      for (Kind kind : Kind.values()) {
        if (term.argument(1).is(kind.name().toLowerCase(Locale.ROOT), 0)) {
          return new ImplicitDeclaration(name.name(), kind);
        }
      }
    }
    throw term.error("expected a name, `:` and one of shared, stream, oldnew and string");
  }
}
