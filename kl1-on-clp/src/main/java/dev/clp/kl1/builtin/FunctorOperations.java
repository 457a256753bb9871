package dev.clp.kl1.builtin;

import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Utf8;
import java.util.Arrays;

/** The built-ins on functors and atoms. A list cell counts as the functor {@code '.'/2}. */
record FunctorOperations(Store store, Inputs inputs, ByteBlocks blocks) {
  private static final String LIST_NAME = ".";

  void run(Builtin operation, long[] values) {
    switch (operation) {
      case FUNCTOR -> {
        long term = inputs.bound(values[0]);
        values[1] = nameOf(term);
        values[2] = arityOf(term);
      }
      case ARG -> {
        long functor = inputs.bound(values[1]);
        int index = index(functor, values[0]);
        store.markElement(functor, index);
        values[2] = Structures.part(store, functor, index);
      }
      case SETARG -> setArgument(values);
      case NEW_FUNCTOR -> {
        long name = inputs.bound(values[0]);
        int arity = inputs.integer(values[1], 0, Terms.MAX_VECTOR_LENGTH, "the arity");
        values[2] = build(name, new long[arity]);
      }
      case LIST_TO_FUNCTOR -> {
        long list = inputs.bound(values[0]);
        Inputs.require(Words.isCons(list), "expected a list of a name and arguments");
        long name = inputs.bound(store.head(list));
        long[] parts = inputs.list(values, 1, false);
        values[2] = build(name, Arrays.copyOfRange(parts, 1, parts.length));
      }
      case MAKE_ATOM -> values[1] = Terms.atom(inputs.text(values[0]));
      case ATOM_NUMBER -> values[1] = Words.symbolNumber(inputs.atom(values[0]));
      case GET_ATOM_STRING -> values[1] = blocks.string(Utf8.encode(inputs.atomName(values[0])));
      case NEW_ATOM -> values[0] = Symbols.fresh("$atom");
      case UNBOUND_PLACE -> {
        long term = store.deref(values[0]);
        values[1] = Words.isVariable(term) ? 0 : Words.NIL;
        values[2] = Words.isVariable(term) ? Words.address(term) : Words.NIL;
        values[3] = term;
      }
      case UNBOUND -> values[1] = describeBinding(store.deref(values[0]));
      default -> throw new IllegalArgumentException(operation + " is not for functors");
    }
  }

  private boolean isFunctor(long term) {
    return Words.isTermBlock(term) && !store.isVector(term);
  }

  private long nameOf(long term) {
    if (Words.isCons(term)) {
      return Terms.atom(LIST_NAME);
    }
    return isFunctor(term) ? Terms.atom(Terms.functorName(store.header(term))) : Words.black(term);
  }

  private int arityOf(long term) {
    if (Words.isCons(term)) {
      return 2;
    }
    return isFunctor(term) ? store.length(term) : 0;
  }

  private int index(long functor, long position) {
    return inputs.integer(position, 1, arityOf(functor), "the position") - 1;
  }

  private void setArgument(long[] values) {
    long functor = inputs.bound(values[1]);
    int index = index(functor, values[0]);
    long[] arguments = new long[arityOf(functor)];
    Arrays.setAll(arguments, i -> Structures.part(store, functor, i));
    values[3] = arguments[index];
    arguments[index] = values[2];
    values[4] = build(nameOf(functor), arguments);
  }

  private long build(long name, long[] arguments) {
    if (arguments.length == 0) {
      return name;
    }
    String text = inputs.atomName(name);
    return text.equals(LIST_NAME) && arguments.length == 2
        ? store.cons(arguments[0], arguments[1])
        : Structures.block(store, Terms.functorHeader(text, arguments.length), arguments);
  }

  private long describeBinding(long term) {
    return Words.isVariable(term)
        ? Structures.vector(store, 0, Words.address(term), term)
        : Structures.vector(store, term);
  }
}
