package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.ops.ClpOps.setCdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.term.Copier;
import dev.clp.internal.term.HashTable;
import dev.clp.internal.util.PairCache;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;
import java.util.Objects;

/** What the weaver puts in place of calls to {@link dev.clp.Symbols}. */
public final class SymbolsOps {
  // No term is a header.
  private static final long UNKNOWN = Words.termHeader(0, 0);
  private static final long ABSENT = Words.termHeader(0, 1);

  private SymbolsOps() {}

  public static long gensym() {
    return gensym("g");
  }

  public static long gensym(String prefix) {
    return Symbols.gensym(Objects.requireNonNull(prefix, "prefix"));
  }

  public static long getProperty(long symbol, long indicator, Memory memory) {
    return getProperty(symbol, indicator, NIL, memory);
  }

  public static long getProperty(long symbol, long indicator, long ifAbsent, Memory memory) {
    PairCache recent = memory.properties;
    long value = recent == null ? UNKNOWN : recent.get(symbol, indicator);
    if (value == UNKNOWN) {
      value = lookUp(symbol, indicator, memory);
    }
    return value == ABSENT ? ifAbsent : value;
  }

  @OutOfLine
  private static long lookUp(long symbol, long indicator, Memory memory) {
    long pair = property("Symbols.getProperty", symbol, indicator, memory);
    long value = pair == NIL ? ABSENT : cdr(pair, memory);
    if (memory.properties == null) {
      memory.properties = new PairCache(UNKNOWN);
    }
    memory.properties.put(symbol, indicator, value);
    return value;
  }

  private static void forget(long symbol, long indicator, Memory memory) {
    if (memory.properties != null) {
      memory.properties.forget(symbol, indicator);
    }
  }

  @MayCopy
  public static void putProperty(long symbol, long indicator, long value, Memory memory) {
    forget(symbol, indicator, memory);
    long pair = property("Symbols.putProperty", symbol, indicator, memory);
    if (pair != NIL) {
      setCdr(pair, value, memory);
      return;
    }
    SemiStaticArea area = memory.semiStatic();
    if (memory.roots().library.get() == NIL) {
      memory.roots().library.set(HashTable.make(Equivalence.EQ, memory));
    }
    pair = area.cons(indicator, Copier.forSemiStatic(value, memory));
    HashTablesOps.put(
        memory.roots().library.get(),
        symbol,
        area.cons(pair, pairsOf("Symbols.putProperty", symbol, memory)),
        memory);
  }

  @MayCopy
  public static boolean removeProperty(long symbol, long indicator, Memory memory) {
    forget(symbol, indicator, memory);
    long pair = property("Symbols.removeProperty", symbol, indicator, memory);
    if (pair == NIL) {
      return false;
    }
    long table = memory.roots().library.get();
    long others =
        InPlaceOps.remove(pairsOf("Symbols.removeProperty", symbol, memory), pair, memory);
    if (others == NIL) {
      return HashTablesOps.remove(table, symbol, memory);
    }
    HashTablesOps.put(table, symbol, others, memory);
    return true;
  }

  @Allocates
  public static long propertyList(long symbol, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    for (long rest = pairsOf("Symbols.propertyList", symbol, memory);
        rest != NIL;
        rest = cdr(rest, memory)) {
      long pair = car(rest, memory);
      result.add(car(pair, memory));
      result.add(cdr(pair, memory));
    }
    return result.endWith(NIL);
  }

  private static long property(String operation, long symbol, long indicator, Memory memory) {
    if (!Words.isSymbol(indicator)) {
      throw Faults.wrongType(operation, "a symbol as the indicator", indicator, memory);
    }
    return AlistsOps.assoc(pairsOf(operation, symbol, memory), indicator, Equivalence.EQ, memory);
  }

  /** The library's root is a table from symbols to association lists, made on first use. */
  private static long pairsOf(String operation, long symbol, Memory memory) {
    if (!Words.isSymbol(symbol)) {
      throw Faults.wrongType(operation, "a symbol", symbol, memory);
    }
    long table = memory.roots().library.get();
    return table == NIL ? NIL : HashTablesOps.get(table, symbol, memory);
  }
}
