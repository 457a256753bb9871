package dev.clp.library;

import static dev.clp.Clp.car;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.lessThan;
import static dev.clp.Clp.list;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.print;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;
import static dev.clp.Clp.times;
import static dev.clp.Terms.truth;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Alists;
import dev.clp.Clp;
import dev.clp.ConsKind;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.HeapPolicy;
import dev.clp.InPlace;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Sets;
import dev.clp.Sorting;
import dev.clp.Term;
import dev.clp.TermFiles;
import dev.clp.TermTypeException;
import dev.clp.Terms;
import dev.clp.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the library against recorded answers of Common Lisp, on every kind of cell. */
@ListFunction
class SbclAnswersTest {
  private static final Path ANSWERS = Path.of("src/test/resources/sbcl/sbcl-answers.lisp");
  private static final Set<String> DESTRUCTIVE =
      Set.of(
          "nreverse",
          "nconc",
          "delete",
          "delete-if",
          "map-into",
          "setf-nth",
          "nsubst",
          "sort-in-place");

  /** Common Lisp leaves the order of these results open. */
  private static final Set<String> UNORDERED =
      Set.of(
          "union", "intersection", "set-difference", "set-exclusive-or", "pairlis", "hash-table");

  @ParameterizedTest
  @EnumSource(ConsKind.class)
  void agrees(ConsKind kind) {
    Checks.on(Checks.PLAIN, () -> checkAll(kind));
    Checks.on(HeapPolicy.paper(), () -> checkAll(kind));
  }

  @ParameterizedTest
  @EnumSource(ConsKind.class)
  void agreesUnderStress(ConsKind kind) {
    Checks.on(Checks.STRESS, () -> checkAll(kind));
  }

  private static void checkAll(ConsKind kind) {
    List<String> faults = new ArrayList<>();
    int count = 0;
    long file = TermFiles.openInput(ANSWERS);
    for (; TermFiles.hasNext(file); count++) {
      check(TermFiles.readForm(file, ConsKind.DYNAMIC), kind, faults);
    }
    TermFiles.close(file);
    assertThat(faults).isEmpty();
    assertThat(count).isGreaterThan(1400);
  }

  private static void check(@Term long example, ConsKind kind, List<String> faults) {
    String name = text(car(example));
    if (kind == ConsKind.STATIC && DESTRUCTIVE.contains(name)) {
      return;
    }
    long arguments = copy(Lists.second(example), kind);
    long expected = Lists.third(example);
    long actual;
    try {
      actual = call(name, arguments);
    } catch (TermTypeException | IndexOutOfBoundsException | ArithmeticException e) {
      actual = symbol("error");
    }
    if (UNORDERED.contains(name)) {
      actual = Sorting.sort(actual);
      expected = Sorting.sort(expected);
    }
    // Common Lisp leaves the sign of a zero remainder open, and the type of a tie in min and max.
    boolean byValue = Set.of("rem", "mod", "min", "max").contains(name);
    if (byValue ? !Numbers.sameValue(actual, expected) : !equal(actual, expected)) {
      faults.add(print(example) + " but got " + print(actual));
    }
    if (!DESTRUCTIVE.contains(name) && !equal(arguments, Lists.second(example))) {
      faults.add(print(example) + " changed its arguments");
    }
  }

  private static @Term long call(String name, @Term long arguments) {
    long a = Lists.first(arguments);
    long b = Lists.second(arguments);
    long c = Lists.third(arguments);
    Equivalence test =
        car(Lists.last(arguments)) == symbol("equal") ? Equivalence.EQUAL : Equivalence.EQL;
    return switch (name) {
      case "length" -> Lists.length(a);
      case "first" -> Lists.first(a);
      case "second" -> Lists.second(a);
      case "third" -> Lists.third(a);
      case "fourth" -> Lists.fourth(a);
      case "rest" -> Lists.rest(a);
      case "nth" -> Lists.nth(a, intValue(b));
      case "nthcdr" -> Lists.nthCdr(a, intValue(b));
      case "last" -> Lists.last(a);
      case "butlast" -> Lists.butLast(a);
      case "subseq" -> Lists.subList(a, intValue(b), intValue(c));
      case "make-list" -> Lists.makeList(intValue(a), b);
      case "copy-list" -> Lists.copyList(a);
      case "reverse" -> Lists.reverse(a);
      case "revappend" -> Lists.reverseOnto(a, b);
      case "append" -> Lists.append(a, b);
      case "append-all" -> Lists.appendAll(a);
      case "member" -> Lists.member(a, b, test);
      case "position" -> Lists.position(a, b, test);
      case "count" -> Lists.count(a, b, test);
      case "remove" -> Lists.remove(a, b, test);
      case "substitute" -> Lists.substitute(a, b, c, test);
      case "mapcar" -> Lists.map(a, x -> list(x));
      case "mapcar-2" -> Lists.map(a, b, Clp::cons);
      case "mapcan" -> Lists.flatMap(a, x -> list(x, x));
      case "remove-if" -> Lists.removeIf(a, Clp::isSymbol);
      case "remove-if-not" -> Lists.filter(a, Clp::isSymbol);
      case "reduce" -> Lists.fold(a, b, Clp::cons);
      case "reduce-from-end" -> Lists.foldRight(a, b, Clp::cons);
      case "some" -> truth(Lists.some(a, Clp::isCons));
      case "every" -> truth(Lists.every(a, Terms::isAtom));
      case "member-if" -> Lists.memberIf(a, Terms::isNumber);
      case "find-if" -> Lists.findIf(a, Terms::isNumber);
      case "count-if" -> Lists.countIf(a, Terms::isList);
      case "nreverse" -> InPlace.reverse(a);
      case "nconc" -> InPlace.append(a, b);
      case "delete" -> InPlace.remove(a, b, test);
      case "delete-if" -> InPlace.removeIf(a, Clp::isSymbol);
      case "map-into" -> InPlace.map(a, x -> list(x));
      case "setf-nth" -> withNth(a, intValue(b), c);
      case "nsubst" -> InPlace.subst(a, b, c, test);
      case "sort-in-place" -> InPlace.sort(a, SbclAnswersTest::hasSmallerKey);
      case "subst" -> Trees.subst(a, b, c, test);
      case "subst-if" -> Trees.substIf(a, Terms::isNumber, b);
      case "sublis" -> Trees.sublis(a, b, test);
      case "copy-tree" -> Trees.copyTree(a);
      case "adjoin" -> Sets.adjoin(a, b, test);
      case "union" -> Sets.union(a, b, test);
      case "intersection" -> Sets.intersection(a, b, test);
      case "set-difference" -> Sets.difference(a, b, test);
      case "set-exclusive-or" -> Sets.exclusiveOr(a, b, test);
      case "subsetp" -> truth(Sets.isSubset(a, b, test));
      case "remove-duplicates" -> Sets.removeDuplicates(a, test);
      case "sort" -> Sorting.sort(a, Clp::lessThan);
      case "stable-sort" -> Sorting.sortBy(a, Clp::car, Clp::lessThan);
      case "merge" -> Sorting.merge(a, b, SbclAnswersTest::hasSmallerKey);
      case "acons" -> Alists.acons(a, b, c);
      case "assoc" -> Alists.assoc(a, b, test);
      case "rassoc" -> Alists.rassoc(a, b, test);
      case "copy-alist" -> Alists.copyAlist(a);
      case "pairlis" -> Alists.pairlis(a, Lists.reverse(a));
      case "hash-table" -> tally(a, test);
      case "eql" -> truth(Terms.eql(a, b));
      case "equal" -> truth(equal(a, b));
      default -> calculate(name, a, b);
    };
  }

  private static @Term long calculate(String name, @Term long x, @Term long y) {
    return switch (name) {
      case "+" -> plus(x, y);
      case "-" -> minus(x, y);
      case "*" -> times(x, y);
      case "/" -> Numbers.divide(x, y);
      case "truncate-2" -> Numbers.quotient(x, y);
      case "floor-2" -> Numbers.floorQuotient(x, y);
      case "rem" -> Numbers.remainder(x, y);
      case "mod" -> Numbers.modulo(x, y);
      case "negate" -> Numbers.negate(x);
      case "abs" -> Numbers.abs(x);
      case "min" -> Numbers.min(x, y);
      case "max" -> Numbers.max(x, y);
      case "gcd" -> Numbers.gcd(x, y);
      case "lcm" -> Numbers.lcm(x, y);
      case "expt" -> Numbers.power(x, y);
      case "sqrt" -> Numbers.sqrt(x);
      case "floor" -> Numbers.floor(x);
      case "ceiling" -> Numbers.ceiling(x);
      case "round" -> Numbers.round(x);
      case "truncate" -> Numbers.truncate(x);
      case "sum" -> Numbers.sum(x);
      case "product" -> Numbers.product(x);
      case "compare" ->
          list(
              truth(lessThan(x, y)),
              truth(Numbers.lessOrEqual(x, y)),
              truth(Numbers.sameValue(x, y)),
              truth(Numbers.greaterOrEqual(x, y)),
              truth(Numbers.greaterThan(x, y)));
      case "sign" ->
          list(
              truth(Numbers.isNegative(x)), truth(Numbers.isZero(x)), truth(Numbers.isPositive(x)));
      case "parity" -> list(truth(Numbers.isEven(x)), truth(Numbers.isOdd(x)));
      default -> throw new AssertionError("No Java counterpart of " + name);
    };
  }

  private static boolean hasSmallerKey(@Term long first, @Term long second) {
    return lessThan(car(first), car(second));
  }

  private static @Term long withNth(@Term long list, int index, @Term long value) {
    InPlace.setNth(list, index, value);
    return list;
  }

  private static @Term long tally(@Term long items, Equivalence test) {
    long table = HashTables.make(test);
    Lists.forEach(
        items, item -> HashTables.put(table, item, plus(HashTables.get(table, item, 0), 1)));
    HashTables.remove(table, symbol("a"));
    return HashTables.entries(table);
  }
}
