package dev.clp.kl1.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;

/** Messages with arguments: functors in KLIC's dialect, and in PDSS's vectors led by a name. */
final class MessageForms {
  private final Store store;
  private final Inputs inputs;
  private final boolean usesVectors;

  MessageForms(Store store) {
    this.store = store;
    this.inputs = new Inputs(store);
    this.usesVectors = !store.dialect().has(Dialect.Trait.FUNCTORS);
  }

  /** The message's {@code name/arity}, or "" if it has no name. Refuses until that is known. */
  String indicatorOf(long message) {
    if (Words.isSymbol(message)) {
      return Terms.atomName(message) + "/0";
    } else if (!Words.isTermBlock(message) || store.isVector(message) != usesVectors) {
      return "";
    } else if (!usesVectors) {
      return Terms.functorName(store.header(message)) + "/" + store.length(message);
    }
    int arity = store.length(message) - 1;
    return arity < 1 ? "" : inputs.atomName(store.element(message, 0)) + "/" + arity;
  }

  long argument(long message, int index) {
    return store.element(message, usesVectors ? index + 1 : index);
  }

  /** The arguments are given up. */
  long message(String name, long... arguments) {
    if (!usesVectors) {
      return Structures.block(store, Terms.functorHeader(name, arguments.length), arguments);
    }
    long[] elements = new long[1 + arguments.length];
    elements[0] = Terms.atom(name);
    System.arraycopy(arguments, 0, elements, 1, arguments.length);
    return Structures.vector(store, elements);
  }
}
