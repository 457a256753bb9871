package dev.clp.library;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.list;
import static dev.clp.Clp.read;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.clp.Alists;
import dev.clp.ConsKind;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.Heap;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Symbols;
import dev.clp.Term;
import dev.clp.Terms;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hot paths allocate nothing in Java, with no help from the JIT's escape analysis. */
@ListFunction
class JavaGarbageTest {
  private static final int ROUNDS = 40_000;

  enum Operation {
    EQUAL,
    COMPARE,
    HASH,
    COPY,
    TABLE_GET,
    TABLE_PUT,
    PROPERTY,
    SEARCH,
    MAP,
    STORE_AND_COLLECT
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void allocatesNothing(Operation operation) {
    try (Heap heap = Heap.create()) {
      // One object for each collection would be more than this.
      assertThat(heap.call(() -> bytesOfSecondRun(operation))).isLessThan(200);
    }
  }

  private static long bytesOfSecondRun(Operation operation) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long term = read("((a . 1) (b #(2 \"text\" (3 4)) 5) (c 6 7 8 9 10 11 12 13 14 15))");
    long twin = copy(term, ConsKind.SEMI_STATIC);
    long table = HashTables.make(Equivalence.EQUAL);
    HashTables.put(table, term, 1);
    Symbols.putProperty(symbol("s"), symbol("p"), term);
    long before = 0;
    for (int run = 0; run < 2; run++) {
      before = threads.getCurrentThreadAllocatedBytes();
      for (int round = 0; round < ROUNDS; round++) {
        perform(operation, term, twin, table);
      }
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static @Term long perform(
      Operation operation, @Term long term, @Term long twin, @Term long table) {
    return switch (operation) {
      case EQUAL -> Terms.truth(equal(term, twin));
      case COMPARE -> Terms.compare(term, twin);
      case HASH -> Terms.hash(term);
      case COPY -> copy(twin, ConsKind.DYNAMIC);
      case TABLE_GET -> HashTables.get(table, twin);
      case TABLE_PUT -> {
        HashTables.put(table, term, list(1, list(2, 3), 4, list(5)));
        yield NIL;
      }
      case PROPERTY -> Symbols.getProperty(symbol("s"), symbol("p"));
      case SEARCH -> Lists.member(twin, Alists.assoc(twin, symbol("c")), Equivalence.EQUAL);
      case MAP -> Lists.map(term, each -> cons(each, twin));
      case STORE_AND_COLLECT -> {
        setCar(term, Lists.reverse(Lists.reverse(twin)));
        setCar(term, car(twin));
        yield NIL;
      }
    };
  }
}
