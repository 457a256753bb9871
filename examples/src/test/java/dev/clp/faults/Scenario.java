package dev.clp.faults;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.ConsKind.SEMI_STATIC;
import static dev.clp.ConsKind.TEMPORARY;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.ConsKind;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.Heap;
import dev.clp.InPlace;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.ListRecord;
import dev.clp.Lists;
import dev.clp.ReusedCellException;
import dev.clp.Root;
import dev.clp.Symbols;
import dev.clp.Term;
import dev.clp.TermFiles;
import dev.clp.Vectors;
import java.io.ByteArrayInputStream;
import java.util.List;

/** One change to some data. After an error in it, the data must be as before it or as after it. */
@ListFunction
final class Scenario {
  /** The changes. */
  enum Kind {
    PUT,
    PUT_PINNED,
    REMOVE_KEY,
    CLEAR,
    PUT_PROPERTY,
    REMOVE_PROPERTY,
    REVERSE,
    REVERSE_YOUNG,
    REMOVE,
    SUBST,
    SORT,
    APPEND,
    STORE_FIELD,
    STORE_ROOT,
    MAKE_BLOCKS,
    MAKE_TEMPORARY,
    READ_FORM,
    LOOP,
    CYCLES,
    FINALLY,
    OTHER_HEAP
  }

  @ListRecord("point")
  interface Point {
    @Term
    long label();

    int size();
  }

  /** With this many keys, the next one makes the index grow. */
  private static final int FULL_TABLE = 21;

  private final Kind kind;
  private final Root root = Root.of(NIL);
  private @Term long data = NIL;
  private @Term long other = NIL;
  private int depth;

  Scenario(Kind kind) {
    this.kind = kind;
    switch (kind) {
      case PUT, REMOVE_KEY, CLEAR -> data = table(Equivalence.EQUAL);
      case PUT_PINNED, LOOP -> data = table(Equivalence.EQ);
      case PUT_PROPERTY, REMOVE_PROPERTY -> {
        Symbols.putProperty(symbol("s"), symbol("p"), list(1));
        Symbols.putProperty(symbol("s"), symbol("q"), list(2));
      }
      case MAKE_TEMPORARY -> {
        data = cons(1, 2, TEMPORARY);
        other = cons(3, 4, TEMPORARY);
      }
      case READ_FORM ->
          data =
              TermFiles.openInput(
                  new ByteArrayInputStream("(a #(1 \"b\") c) last".getBytes(UTF_8)), "text", UTF_8);
      default -> {
        data = Lists.append(read("(3 (x) 1 x)"), copy(read("(2 x 0 x)"), SEMI_STATIC));
        other = data;
      }
    }
  }

  void change() {
    switch (kind) {
      case PUT -> HashTables.put(data, list(FULL_TABLE), list(string("new")));
      case PUT_PINNED -> HashTables.put(data, list(FULL_TABLE), 1);
      case REMOVE_KEY -> HashTables.remove(data, list(7));
      case CLEAR -> HashTables.clear(data);
      case PUT_PROPERTY -> Symbols.putProperty(symbol("s"), symbol("r"), list(3));
      case REMOVE_PROPERTY -> Symbols.removeProperty(symbol("s"), symbol("p"));
      case REVERSE -> InPlace.reverse(data);
      case REVERSE_YOUNG -> data = InPlace.reverse(list(1, 2, 3));
      case REMOVE -> InPlace.remove(data, symbol("x"));
      case SUBST -> InPlace.subst(data, symbol("x"), list(9));
      case SORT -> InPlace.sort(data, (first, second) -> isCons(second) && !isCons(first));
      case APPEND -> InPlace.append(data, list(8, 9));
      case STORE_FIELD -> other = copy(list(5), SEMI_STATIC);
      case STORE_ROOT -> root.set(list(6));
      case MAKE_BLOCKS -> data = blocks();
      case MAKE_TEMPORARY -> cons(5, 6, TEMPORARY);
      case READ_FORM -> readForm();
      case LOOP -> loop(ConsKind.DYNAMIC);
      case CYCLES -> loop(SEMI_STATIC);
      case FINALLY -> descend(3);
      case OTHER_HEAP -> Heap.create().run(() -> list(1));
    }
  }

  String state() {
    if (HashTables.isHashTable(data)) {
      return stateOfTable() + print(other);
    }
    try {
      return print(list(data, other, root.get(), Symbols.propertyList(symbol("s")), depth));
    } catch (ReusedCellException e) {
      return "reused";
    }
  }

  /** An unfinished read must have read nothing. A finished one has to be kept, to tell which. */
  private void readForm() {

    long form = TermFiles.readForm(data, ConsKind.DYNAMIC);
    Injector.disarm();
    other = form;
  }

  private static @Term long table(Equivalence test) {
    long table = HashTables.make(test);
    for (int key = 0; key < FULL_TABLE; key++) {
      HashTables.put(table, list(key), key);
    }
    return table;
  }

  private String stateOfTable() {
    long table = data;
    long values = Lists.map(HashTables.keys(table), key -> HashTables.get(table, key));
    return HashTables.size(table) + print(HashTables.keys(table)) + print(values);
  }

  private static @Term long blocks() {
    long dynamic =
        list(
            PointRecord.make(string("text"), 2),
            Vectors.of(1, 2),
            Vectors.make(3, NIL),
            JavaValues.wrap(List.of()));
    return cons(dynamic, copy(dynamic, SEMI_STATIC));
  }

  /** The local must be right after the error, wherever the collections have moved it. */
  private void loop(ConsKind garbage) {
    long kept = cdr(list(0, list(1), copy(list(2), SEMI_STATIC)));
    try {
      for (int round = 0; round < 40; round++) {
        setCar(car(kept), 1);
        kept = cdr(cons(copy(list(round, round, round), garbage), Lists.copyList(kept)));
        if (round == 20) {
          Heap.current().collect();
        }
      }
    } catch (StackOverflowError | OutOfMemoryError e) { // The loop is only there to collect.
    }
    other = kept;
  }

  private void descend(int levels) {
    long held = copy(list(levels), SEMI_STATIC);
    depth++;
    try {
      if (levels > 0) {
        List.of(levels - 1).forEach(this::descend);
      }
      car(held);
    } finally {
      depth--;
    }
  }
}
