package dev.clp.kl1.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.pdss.BitStrings;
import java.util.HashSet;
import java.util.Set;

/**
 * Compares and hashes terms. Atoms are ordered by spelling, so that neither order nor hash depends
 * on what else the process has loaded. Terms are read through black pointers.
 */
final class TermOrder {
  /** The classes of terms, in their standard order. */
  private enum Type {
    INTEGER,
    ATOM,
    LIST,
    FUNCTOR,
    FLOAT,
    STRING,
    VECTOR,
    MODULE,
    PREDICATE
  }

  /** Two structures that a comparison has entered side by side. */
  private record Pair(long first, long second) {}

  private static final int HASH_MULTIPLIER = 31;

  /** How many pairs a comparison enters for each that it remembers. */
  private static final int PAIRS_PER_MEMORY = 1024;

  private final Store store;
  private final Inputs inputs;
  private final ByteBlocks blocks;
  private final BitStrings strings;
  private final LongStack pending = new LongStack();

  TermOrder(Machine machine, Inputs inputs) {
    this.store = machine.store();
    this.inputs = inputs;
    this.blocks = machine.byteBlocks();
    this.strings = new BitStrings(store);
  }

  /** Returns false if the built-in is a test that does not hold. */
  boolean run(Builtin operation, long[] values) {
    long left = inputs.bound(Words.black(values[0]));
    if (operation == Builtin.HASH_OUTERMOST) {
      values[1] = pdssHash(left);
      values[2] = values[0];
      return true;
    }
    long right = inputs.bound(Words.black(values[1]));
    return switch (operation) {
      case COMPARE -> {
        values[2] = compare(left, right);
        yield true;
      }
      case HASH -> {
        values[2] = hash(left, inputs.integer(right));
        yield true;
      }
      case DIFFERENT -> differ(left, right);
      case DIFF -> compare(left, right) != 0;
      case PRECEDES ->
          store.isString(left)
              ? compareStrings(left, inputs.string(right)) < 0
              : inputs.real(left) < inputs.real(right);
      case PRECEDES_OR_EQUALS ->
          store.isString(left)
              ? compareStrings(left, inputs.string(right)) <= 0
              : inputs.real(left) <= inputs.real(right);
      case FLOAT_EQUAL -> inputs.real(left) == inputs.real(right);
      case FLOAT_NOT_EQUAL -> inputs.real(left) != inputs.real(right);
      default -> throw new IllegalArgumentException(operation + " is no comparison");
    };
  }

  private Type typeOf(long term) {
    if (Words.isInteger(term)) {
      return Type.INTEGER;
    } else if (Words.isSymbol(term)) {
      return Type.ATOM;
    } else if (Words.isCons(term)) {
      return Type.LIST;
    } else if (Words.isTermBlock(term)) {
      return store.isVector(term) ? Type.VECTOR : Type.FUNCTOR;
    } else if (strings.isString(term)) {
      return Type.STRING;
    } else if (store.isFloat(term)) {
      return Type.FLOAT;
    }
    return blocks.isModule(term) ? Type.MODULE : Type.PREDICATE;
  }

  private boolean differ(long left, long right) {
    Type type = typeOf(left);
    boolean hasKey = type == Type.INTEGER || type == Type.ATOM || type == Type.FUNCTOR;
    return type != typeOf(right) || (hasKey && store.key(left) != store.key(right));
  }

  /**
   * A pair that is met again counts as equal, for it either was or is still being compared. Only a
   * sample of pairs is remembered, which is enough to end on cyclic terms, since each is a new one.
   */
  private int compare(long left, long right) {
    Set<Pair> remembered = new HashSet<>();
    int entered = 0;
    pending.clear();
    push(left, right);
    while (!pending.isEmpty()) {
      long second = inputs.bound(pending.pop());
      long first = inputs.bound(pending.pop());
      int order = compareOutermost(first, second);
      if (order != 0) {
        return order;
      }
      int parts = partsOf(first);
      if (parts == 0 || (!remembered.isEmpty() && remembered.contains(new Pair(first, second)))) {
        continue;
      }
      if (++entered % PAIRS_PER_MEMORY == 0) {
        remembered.add(new Pair(first, second));
      }
      for (int i = parts - 1; i >= 0; i--) {
        push(Structures.part(store, first, i), Structures.part(store, second, i));
      }
    }
    return 0;
  }

  private int compareOutermost(long first, long second) {
    Type type = typeOf(first);
    if (type != typeOf(second)) {
      return Integer.signum(type.compareTo(typeOf(second)));
    }
    return switch (type) {
      case INTEGER -> Long.compare(first, second);
      case LIST -> 0;
      case FLOAT -> Double.compare(store.floatValue(first) + 0.0, store.floatValue(second) + 0.0);
      case STRING -> {
        int byWidth = Integer.compare(strings.width(first), strings.width(second));
        yield byWidth != 0 ? byWidth : compareStrings(first, second);
      }
      case ATOM, FUNCTOR, VECTOR, MODULE, PREDICATE -> {
        int byName = Integer.signum(nameOf(first, type).compareTo(nameOf(second, type)));
        yield byName != 0 ? byName : Integer.compare(partsOf(first), partsOf(second));
      }
    };
  }

  /** The result's magnitude is one more than the index at which they differ. */
  private int compareStrings(long first, long second) {
    int common = Math.min(store.length(first), store.length(second));
    for (int i = 0; i < common; i++) {
      int order = Integer.signum(store.byteAt(first, i) - store.byteAt(second, i));
      if (order != 0) {
        return order * (i + 1);
      }
    }
    return Integer.signum(store.length(first) - store.length(second)) * (common + 1);
  }

  private long hash(long term, long depth) {
    long hash = 0;
    pending.clear();
    push(term, depth);
    while (!pending.isEmpty()) {
      long depthLeft = pending.pop();
      long value = inputs.bound(pending.pop());
      hash = hash * HASH_MULTIPLIER + hashOutermost(value);
      for (int i = 0; depthLeft > 0 && i < partsOf(value); i++) {
        push(Structures.part(store, value, i), depthLeft - 1);
      }
    }
    return hash & Words.MAX_INTEGER;
  }

  /** PDSS's values, but for atoms and strings, where those depend on its memory's layout. */
  private int pdssHash(long term) {
    return switch (typeOf(term)) {
      case INTEGER -> (int) term;
      case FLOAT -> Float.floatToIntBits((float) store.floatValue(term));
      case LIST -> -1;
      case VECTOR -> store.length(term);
      default -> (int) hashOutermost(term) & Integer.MAX_VALUE;
    };
  }

  private long hashOutermost(long term) {
    Type type = typeOf(term);
    return switch (type) {
      case INTEGER -> term;
      case FLOAT -> Double.hashCode(store.floatValue(term) + 0.0);
      case STRING -> new String(strings.bytes(term), ISO_8859_1).hashCode();
      default -> (long) nameOf(term, type).hashCode() + partsOf(term);
    };
  }

  private String nameOf(long term, Type type) {
    return switch (type) {
      case ATOM -> Terms.atomName(term);
      case FUNCTOR -> Terms.functorName(store.header(term));
      case MODULE -> Terms.atomName(blocks.moduleName(term));
      case PREDICATE -> blocks.idOf(term).toString();
      default -> "";
    };
  }

  private int partsOf(long term) {
    if (Words.isCons(term)) {
      return 2;
    }
    return Words.isTermBlock(term) ? store.length(term) : 0;
  }

  private void push(long first, long second) {
    pending.push(first);
    pending.push(second);
  }
}
