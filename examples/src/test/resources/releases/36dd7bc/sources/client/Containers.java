package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;

/** The operations of Vectors, HashTables, Symbols and JavaValues. */
@ListFunction
public class Containers {
  static void vectors() {
    long vector = Vectors.of(1, fresh("(a)"));
    Vectors.set(vector, 0, fresh("(b)"));
    churn();
    expectTrue(Vectors.isVector(vector) && Vectors.length(vector) == 2);
    expect("((a) ((b) (a)))", list(Vectors.get(vector, 1), Vectors.toList(vector)));
    expect("#((b) (a) 0)", Vectors.copyOf(vector, 3, 0));
    expect("(#(t t) #(1 2))", list(Vectors.make(2, T), Vectors.fromList(list(1, 2))));
    expectValue(ConsKind.SEMI_STATIC, kindOf(Vectors.of(ConsKind.SEMI_STATIC, vector)));
    expectValue(ConsKind.STATIC, kindOf(Vectors.make(1, T, ConsKind.STATIC)));
  }

  static void tables() {
    expectValue(Equivalence.EQL, HashTables.test(HashTables.make()));
    long table = HashTables.make(Equivalence.EQUAL);
    long value = fresh("(value)");
    HashTables.put(table, fresh("(key)"), value);
    HashTables.put(table, 1, 2);
    churn();
    long stored = HashTables.get(table, fresh("(key)"));
    expectTrue(equal(stored, value) && stored != value);
    expect("absent", HashTables.get(table, 3, symbol("absent")));
    expect("(((key) 1) ((value) 2))", list(HashTables.keys(table), HashTables.values(table)));
    expectTrue(HashTables.remove(table, 1) && !HashTables.containsKey(table, 1));
    expect("(((key) value))", HashTables.entries(table));
    HashTables.clear(table);
    expectTrue(HashTables.isHashTable(table) && HashTables.size(table) == 0);
  }

  static void properties() {
    long symbol = Symbols.gensym();
    expectTrue(isSymbol(symbol) && print(Symbols.gensym("tmp")).startsWith("#:tmp"));
    Symbols.putProperty(symbol, symbol("colour"), fresh("(red)"));
    churn();
    expect("(red)", Symbols.getProperty(symbol, symbol("colour")));
    expect("(colour (red))", Symbols.propertyList(symbol));
    expectTrue(Symbols.removeProperty(symbol, symbol("colour")));
    expect("0", Symbols.getProperty(symbol, symbol("colour"), 0));
  }

  static void javaObjects() {
    long wrapped = JavaValues.wrap(new StringBuilder("object"));
    churn();
    expectTrue(JavaValues.isObject(wrapped));
    expectValue("object", JavaValues.unwrap(wrapped, StringBuilder.class).toString());
  }

  public static void main(String[] args) {
    vectors();
    tables();
    properties();
    javaObjects();
  }
}
