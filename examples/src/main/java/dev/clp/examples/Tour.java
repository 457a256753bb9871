package dev.clp.examples;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.kindOf;
import static dev.clp.Clp.list;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.real;
import static dev.clp.Clp.setCdr;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.times;

import dev.clp.Clp;
import dev.clp.HashTables;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Sets;
import dev.clp.Sorting;
import dev.clp.Symbols;
import dev.clp.Term;
import java.util.List;

/** A short tour. Run it with {@code bin/clp examples/src/main/java/dev/clp/examples/Tour.java}. */
@ListFunction
public final class Tour {
  /** A static final term is a constant, which every thread may read. */
  private static final @Term long WORDS = read("(the cat saw the dog and the dog saw the bird)");

  private Tour() {}

  public static void main(String[] args) {
    // A term is a long. An int is its own term, and == is Lisp's eq.
    long mixed = list(1, real(2.5), symbol("three"), string("four"), cons(5, 6));
    show("terms", mixed);

    // Lambdas that are passed to the library may use the terms around them.
    long factor = 10;
    show("map", Lists.map(Lists.range(1, 6), n -> times(n, factor)));
    show("sets", Sets.difference(Sets.removeDuplicates(WORDS), read("(the and)")));
    show("counts", Sorting.sortBy(countWords(WORDS), Clp::cdr, Numbers::greaterThan));

    // This recursion is compiled to a loop, so it needs no stack.
    show("last square", Lists.last(squares(1, 1_000_000)));

    // Property lists are semi-static: they take a copy, which outlives this function.
    Symbols.putProperty(symbol("cat"), symbol("eats"), list(symbol("bird")));
    long food = Symbols.getProperty(symbol("cat"), symbol("eats"));
    System.out.println("property: " + print(food) + " in " + kindOf(food) + " cells");

    // Cycles print with labels, and read back.
    long ring = list(1, 2, 3);
    setCdr(Lists.last(ring), ring);
    show("ring", ring);

    List<String> names = JavaValues.toList(Lists.subList(WORDS, 0, 3), Clp::text);
    System.out.println("in Java: " + names);
  }

  /** The table is reclaimed some time after this returns; nothing is freed by hand. */
  private static @Term long countWords(@Term long words) {
    long counts = HashTables.make();
    Lists.forEach(
        words, word -> HashTables.put(counts, word, plus(HashTables.get(counts, word, 0), 1)));
    return HashTables.entries(counts);
  }

  private static @Term long squares(int from, int to) {
    return from > to ? NIL : cons(times(from, from), squares(from + 1, to));
  }

  private static void show(String title, @Term long term) {
    System.out.println(title + ": " + print(term));
  }
}
