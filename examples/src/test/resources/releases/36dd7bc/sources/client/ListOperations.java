package client;

import static dev.clp.Clp.*;
import static dev.clp.Equivalence.EQUAL;
import static library.Check.*;

import dev.clp.*;

/** The operations of Lists, Sets, Alists, Trees and InPlace that take no closure. */
@ListFunction
public class ListOperations {
  static void access() {
    long list = fresh("(a b c d)");
    expectValue(4, Lists.length(list));
    expect("(a b)", list(Lists.first(list), Lists.second(list)));
    expect("(c d)", list(Lists.third(list), Lists.fourth(list)));
    expect("((b c d) b (c d))", list(Lists.rest(list), Lists.nth(list, 1), Lists.nthCdr(list, 2)));
    expect("((d) (a b c))", list(Lists.last(list), Lists.butLast(list)));
    expect("(b c)", Lists.subList(list, 1, 3));
  }

  static void building() {
    long list = Lists.range(1, 3);
    expect("(t t)", Lists.makeList(2, T));
    expect("((1 2) (2 1))", list(Lists.copyList(list), Lists.reverse(list)));
    expect("(2 1 1 2)", Lists.reverseOnto(list, list));
    expect("(1 2 1 2)", Lists.append(list, list));
    expect("(1 2 3)", Lists.appendAll(list(list, list(3))));
  }

  static void searching() {
    long list = fresh("(1 (x) 2 (x))");
    long item = fresh("(x)");
    expect("(2 (x))", Lists.member(list, 2));
    expect("((x) 2 (x))", Lists.member(list, item, EQUAL));
    expectValue(-1, Lists.position(list, item));
    expectValue(1, Lists.position(list, item, EQUAL));
    expectValue(0, Lists.count(list, item));
    expectValue(2, Lists.count(list, item, EQUAL));
    expect("(1 (x) (x))", Lists.remove(list, 2));
    expect("(1 2)", Lists.remove(list, item, EQUAL));
    expect("(1 (x) 0 (x))", Lists.substitute(list, 2, 0));
    expect("(1 0 2 0)", Lists.substitute(list, item, 0, EQUAL));
  }

  static void sets() {
    long left = fresh("(1 (x) 2)");
    long right = fresh("(2 (x) 3)");
    expect("((x) 1 (x) 2)", Sets.adjoin(left, fresh("(x)")));
    expect("(1 (x) 2)", Sets.adjoin(left, fresh("(x)"), EQUAL));
    expect("(1 (x) 2 (x) 3)", Sets.union(left, right));
    expect("(1 (x) 2 3)", Sets.union(left, right, EQUAL));
    expect("(2)", Sets.intersection(left, right));
    expect("((x) 2)", Sets.intersection(left, right, EQUAL));
    expect("(1 (x))", Sets.difference(left, right));
    expect("(1)", Sets.difference(left, right, EQUAL));
    expect("(1 (x) (x) 3)", Sets.exclusiveOr(left, right));
    expect("(1 3)", Sets.exclusiveOr(left, right, EQUAL));
    expectTrue(!Sets.isSubset(cdr(left), right) && Sets.isSubset(cdr(left), right, EQUAL));
    expect("(1 (x) (x))", Sets.removeDuplicates(fresh("(1 1 (x) (x))")));
    expect("(1 (x))", Sets.removeDuplicates(fresh("(1 1 (x) (x))"), EQUAL));
  }

  static void alists() {
    long alist = Alists.acons(Alists.pairlis(fresh("((k))"), fresh("((v))")), 1, 2);
    expect("((1 . 2) ((k) v))", Alists.copyAlist(alist));
    expect("((1 . 2) (1 . 2))", list(Alists.assoc(alist, 1), Alists.rassoc(alist, 2)));
    expect("((k) v)", Alists.assoc(alist, fresh("(k)"), EQUAL));
    expect("((k) v)", Alists.rassoc(alist, fresh("(v)"), EQUAL));
    expect("(((k) v))", Alists.removeKey(alist, 1));
    expect("((1 . 2))", Alists.removeKey(alist, fresh("(k)"), EQUAL));
  }

  static void trees() {
    long tree = fresh("(1 ((x) 1))");
    expect("(0 ((x) 0))", Trees.subst(tree, 1, 0));
    expect("(1 (0 1))", Trees.subst(tree, fresh("(x)"), 0, EQUAL));
    expect("(1 ((y) 1))", Trees.sublis(tree, fresh("((x . y))")));
    expect("(1 (y 1))", Trees.sublis(tree, fresh("(((x) . y))"), EQUAL));
    expect("(1 ((x) 1))", Trees.copyTree(tree));
    expect("(1 x 1)", Trees.flatten(tree));
  }

  static void inPlace() {
    long list = InPlace.append(InPlace.reverse(fresh("(2 1)")), fresh("(3 (y))"));
    InPlace.setNth(list, 0, fresh("(x)"));
    expect("((x) 3 (y))", InPlace.remove(list, 2));
    expect("((x) 3)", InPlace.remove(list, fresh("(y)"), EQUAL));
    expect("((x) 4)", InPlace.subst(list, 3, 4));
    expect("(0 4)", InPlace.subst(list, fresh("(x)"), 0, EQUAL));
  }

  public static void main(String[] args) {
    access();
    building();
    searching();
    sets();
    alists();
    trees();
    inPlace();
  }
}
