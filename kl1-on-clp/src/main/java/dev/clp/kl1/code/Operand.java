package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operand of an instruction. */
public sealed interface Operand
    permits Operand.Value, Operand.Exit, Operand.TermKey, Operand.Cases, PredicateId, Operation {
  /** The number of an operand that is known to be a register. */
  default int registerNumber() {
    return ((Register) this).number();
  }

  /** Something that an instruction can read as a term. */
  sealed interface Value extends Operand {}

  /** A virtual register. A goal's arguments arrive in the lowest ones. */
  record Register(int number) implements Value {}

  /** A ground term. It lives in static cells, so it is always black. */
  record Constant(Node term) implements Value {}

  /** What an instruction does when its inputs are unbound or unsuitable. */
  sealed interface Exit extends Operand {}

  /** In a guard: note any unbound input for {@code suspend}, and jump forward to this label. */
  record Label(int number) implements Exit {}

  /** In a body: wait for unbound inputs as a goal of its own; unsuitable inputs are an error. */
  enum Defer implements Exit {
    DEFER
  }

  /** The outermost form of a term. */
  sealed interface TermKey extends Operand {
    /** The key that a pattern demands; null for a variable, a string or a float. */
    static @Nullable TermKey of(Node pattern) {
      if (pattern instanceof Node.Int integer) {
        return new IntegerKey(integer.value());
      } else if (pattern instanceof Node.Atom atom) {
        return new AtomKey(atom.name());
      }
      return pattern instanceof Node.Structure structure ? StructureKey.of(structure) : null;
    }

    default boolean isList() {
      return this instanceof StructureKey structure && structure.shape() == Node.Shape.LIST;
    }
  }

  /** A given integer. */
  record IntegerKey(long value) implements TermKey {}

  /** A given atom. */
  record AtomKey(String name) implements TermKey {}

  /** A list cell, a functor of a given name and arity, or a vector of a given length. */
  record StructureKey(Node.Shape shape, String name, int arity) implements TermKey {
    public static StructureKey of(Node.Structure structure) {
      return new StructureKey(structure.shape(), structure.name(), structure.arity());
    }
  }

  /** The branches of a switch: distinct keys and, in the same order, their labels. */
  record Cases(List<TermKey> keys, List<Label> labels) implements Operand {}
}
