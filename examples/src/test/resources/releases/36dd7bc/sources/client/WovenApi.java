package client;

import static dev.clp.Clp.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static library.Check.*;

import dev.clp.*;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The methods of the API that are themselves list functions. Woven code calls their variants that
 * take the heap, unless it is compiled with -Aclp.passHeap=false, so this class is kept both ways.
 * The argument is a folder to write in.
 */
@ListFunction
public class WovenApi {
  static void lists() {
    long list = fresh("(1 2 3)");
    expect("((1) (2) (3))", Lists.map(list, n -> list(n)));
    expect("(1 4 9)", Lists.map(list, list, Clp::times));
    expect("(1 1 2 2 3 3)", Lists.flatMap(list, n -> list(n, n)));
    expect("(1 3)", Lists.filter(list, Numbers::isOdd));
    expect("(2)", Lists.removeIf(list, Numbers::isOdd));
    expect("(((0 . 1) . 2) . 3)", Lists.fold(list, 0, Clp::cons));
    expect("(1 2 3 . 0)", Lists.foldRight(list, 0, Clp::cons));
    expectTrue(Lists.some(list, Numbers::isOdd) && !Lists.every(list, Numbers::isOdd));
    expect("(2 3)", Lists.memberIf(list, Numbers::isEven));
    expect("2", Lists.findIf(list, Numbers::isEven));
    expectValue(2, Lists.countIf(list, Numbers::isOdd));
  }

  static void treesAndSorting() {
    expect("(0 (a 0))", Trees.substIf(fresh("(1 (a 2))"), Clp::isInteger, 0));
    expect("(-1 (-2))", Trees.mapLeaves(fresh("(1 (2))"), Numbers::negate));
    long list = fresh("(2 3 1)");
    expect("(1 2 3)", Sorting.sort(list));
    expect("(3 2 1)", Sorting.sort(list, Numbers::greaterThan));
    expect("(3 2 1)", Sorting.sortBy(list, Numbers::negate, Clp::lessThan));
    expect("(1 2 3)", Sorting.merge(list(1, 3), list(2), Clp::lessThan));
    expect("(4 6 2)", InPlace.map(list, n -> times(n, 2)));
    expect("(4 2)", InPlace.removeIf(list, n -> n == 6));
    expect("(2 4)", InPlace.sort(list, Clp::lessThan));
  }

  static void visiting(Path path) {
    Root seen = Root.of(NIL);
    TermConsumer note = term -> seen.set(cons(copy(term, ConsKind.DYNAMIC), seen.get()));
    Lists.forEach(fresh("((list))"), note);
    long table = HashTables.make();
    HashTables.put(table, 1, 2);
    HashTables.forEach(table, (key, value) -> note.accept(cons(key, value)));
    TermFiles.writeForms(path, fresh("((file))"));
    TermFiles.forEachForm(path, note);
    TermFiles.forEachForm(path, UTF_8, note);
    for (TermIterator iterator = TermIterator.over(fresh("((a) (b))")); iterator.hasNext(); ) {
      note.accept(iterator.next());
    }
    expect("((b) (a) (file) (file) (1 . 2) (list))", seen.get());
  }

  static void javaValues() {
    expectValue(List.of("a", "b"), JavaValues.toList(fresh("(a b)"), Clp::text));
    expect("(a b)", JavaValues.fromList(List.of("a", "b"), Clp::symbol));
    expectValue(Map.of("k", 1), JavaValues.toMap(fresh("((k . 1))"), Clp::text, Clp::intValue));
    long table = JavaValues.fromMap(Map.of("k", "v"), Clp::symbol, Clp::string);
    expect("((k . \"v\"))", HashTables.entries(table));
    expectValue(List.of(1L, List.of("s")), JavaValues.toJava(fresh("(1 (\"s\"))")));
    expect("(1 (\"s\"))", JavaValues.fromJava(List.of(1, List.of("s"))));
  }

  static void functionalInterfaces() {
    TermFunction function = Clp::car;
    TermBiFunction biFunction = Clp::cons;
    TermPredicate predicate = Clp::isCons;
    TermBiPredicate biPredicate = Clp::equal;
    TermBiConsumer biConsumer = Clp::setCdr;
    FromTermFunction<String> fromTerm = Clp::print;
    ToTermFunction<String> toTerm = Clp::read;
    long cell = biFunction.apply(toTerm.apply("(a)"), NIL);
    biConsumer.accept(cell, function.apply(cell));
    expectTrue(predicate.test(cell) && biPredicate.test(car(cell), cdr(cell)));
    expectValue("((a) a)", fromTerm.apply(cell));
  }

  public static void main(String[] args) {
    lists();
    treesAndSorting();
    visiting(Path.of(args[0], "forms.lisp"));
    javaValues();
    functionalInterfaces();
  }
}
