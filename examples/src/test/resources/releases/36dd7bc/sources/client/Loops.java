package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;

/** Loops that are collected as they go round, and recursion that becomes a loop. */
@ListFunction
public class Loops {
  private static final int DEEPER_THAN_THE_STACK = 100_000;

  static @Term long withOneBackEdge(@Term long list) {
    long result = NIL;
    for (long rest = list; isCons(rest); rest = cdr(rest)) {
      result = Lists.append(result, list(car(rest)));
    }
    return result;
  }

  static @Term long withAConditionalBackEdge(@Term long list) {
    do {
      list = Lists.reverse(cdr(list));
    } while (isCons(cdr(list)));
    return list;
  }

  static @Term long allocatingInOneBranch(@Term long list) {
    long odd = NIL;
    for (long rest = list; isCons(rest); rest = cdr(rest)) {
      if (Numbers.isOdd(car(rest))) {
        odd = Lists.append(odd, list(car(rest)));
      }
    }
    return odd;
  }

  static @Term long nested(@Term long list) {
    long pairs = NIL;
    rows:
    for (long row = list; isCons(row); row = cdr(row)) {
      for (long column = list; ; column = cdr(column)) {
        if (row == column) {
          continue rows;
        }
        pairs = Lists.copyList(cons(cons(car(row), car(column)), pairs));
      }
    }
    return pairs;
  }

  /** The first argument of the cons waits on the operand stack while the loop is collected. */
  static @Term long underAWaitingOperand(@Term long list, int rounds) {
    return cons(
        Lists.reverse(list),
        switch (rounds) {
          case 0 -> NIL;
          default -> {
            long turned = list;
            for (int round = 0; round < rounds; round++) {
              turned = Lists.append(cdr(turned), list(car(turned)));
            }
            yield turned;
          }
        });
  }

  /** The collector updates the array. */
  static @Term long overVarargs(@Term long... lists) {
    long all = NIL;
    for (long list : lists) {
      all = Lists.append(all, list);
    }
    return all;
  }

  static @Term long makingSemiStaticCells(int rounds) {
    long kept = NIL;
    for (int round = 0; round < rounds; round++) {
      cons(round, NIL, ConsKind.SEMI_STATIC);
      kept = cons(list(round), kept, ConsKind.SEMI_STATIC);
    }
    return kept;
  }

  @ListFunction(tailRecursive = true)
  static int tailCall(@Term long list, int count) {
    return isNil(list) ? count : tailCall(cdr(list), count + 1);
  }

  @ListFunction(tailRecursive = true)
  static boolean tailCallAfterOr(@Term long list, @Term long item) {
    return isCons(list) && (car(list) == item || tailCallAfterOr(cdr(list), item));
  }

  /** It makes no garbage, so its list is extended with no barrier. */
  @ListFunction(tailRecursive = true)
  static @Term long tailCallUnderCons(@Term long list) {
    return isNil(list) ? NIL : cons(car(list), tailCallUnderCons(cdr(list)));
  }

  /** Its list is collected while it is being extended. */
  @ListFunction(tailRecursive = true)
  static @Term long tailCallUnderTwoConses(@Term long list) {
    return isNil(list)
        ? NIL
        : cons(car(list), cons(fresh("(and)"), tailCallUnderTwoConses(cdr(list))));
  }

  static int lengthOfALongCopy() {
    return tailCall(tailCallUnderCons(Lists.range(0, DEEPER_THAN_THE_STACK)), 0);
  }

  public static void main(String[] args) {
    expectValue(DEEPER_THAN_THE_STACK, lengthOfALongCopy());
    long list = fresh("(1 2 3)");
    expect("(1 2 3)", withOneBackEdge(list));
    expect("(2)", withAConditionalBackEdge(list));
    expect("(1 3)", allocatingInOneBranch(list));
    expect("((3 . 2) (3 . 1) (2 . 1))", nested(list));
    expect("((3 2 1) 3 1 2)", underAWaitingOperand(list, 2));
    expect("(a 1 2 3 b)", overVarargs(fresh("(a)"), list, fresh("(b)")));
    expect("((2) (1) (0))", makingSemiStaticCells(3));
    expectTrue(tailCallAfterOr(list, 3) && !tailCallAfterOr(list, 4));
    expect("(1 (and) 2 (and) 3 (and))", tailCallUnderTwoConses(list));
  }
}
