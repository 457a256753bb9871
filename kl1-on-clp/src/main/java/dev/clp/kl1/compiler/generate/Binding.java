package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.TermKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reference that a clause holds in a register, and what the compiler knows about it. */
final class Binding {
  /** The place in a matched structure that a reference was read from. */
  record Origin(Binding structure, Operand.Value index) {}

  final Register register;
  final @Nullable Origin origin;

  /** The elements that have been read from it, by any means. */
  final List<Binding> elements = new ArrayList<>();

  /** Its outermost form, once a test has established that. */
  @Nullable TermKey key;

  /** The elements that a pattern of that form has read, one for each position. */
  @Nullable List<Binding> matchedElements;

  /** Whether an element was read at a computed index, and so may be any of them. */
  boolean readByIndex;

  boolean knownAtomic;

  /** How often the body passes it on. */
  int uses;

  /** Whether another reference that outlives the guard may lead to it. */
  boolean heldFromAbove;

  /** Whether it is shared and its register has yet to be blackened. */
  boolean needsMark;

  Binding(Register register, @Nullable Origin origin) {
    this.register = register;
    this.origin = origin;
  }

  /** Whether it is an integer or atom, for which the MRB means nothing. */
  boolean isAtomic() {
    return knownAtomic || key instanceof Operand.IntegerKey || key instanceof Operand.AtomKey;
  }
}
