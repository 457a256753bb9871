package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;

/** Exceptions that leave scopes, and handlers that go on with their terms. */
@ListFunction
public class Catches {
  static @Term long throwsFromDepth(@Term long list) {
    return cons(throwsFromDepth(cdr(Lists.copyList(list))), list);
  }

  static @Term long catchesAndKeepsItsLocals(@Term long list) {
    long before = Lists.reverse(list);
    try {
      return throwsFromDepth(list);
    } catch (TermTypeException | ArithmeticException e) {
      return cons(before, list);
    }
  }

  /** The call that throws has a semi-static term held for it, and a scope opened around it. */
  static @Term long catchesFromPlainJava(Runnable plain) {
    long held = copy(fresh("(held)"), ConsKind.SEMI_STATIC);
    try {
      plain.run();
      return NIL;
    } catch (IllegalStateException e) {
      churn();
      return held;
    }
  }

  static @Term long returnsThroughFinally(@Term long cell) {
    try {
      return fresh("(result)");
    } finally {
      synchronized (Catches.class) {
        setCar(cell, fresh("(tidied)"));
      }
    }
  }

  static int recoversFromAFullHeap() {
    long hoard = NIL;
    try {
      while (true) {
        hoard = cons(Lists.makeList(4096, T), hoard);
      }
    } catch (HeapFullException e) {
      hoard = NIL;
      return Lists.length(Lists.makeList(8192, hoard));
    }
  }

  public static void main(String[] args) {
    expect("((2 1) 1 2)", catchesAndKeepsItsLocals(fresh("(1 2)")));
    Runnable failing =
        () -> {
          churn();
          throw new IllegalStateException();
        };
    expect("(held)", catchesFromPlainJava(failing));
    long cell = fresh("(untidy)");
    expect("(result)", returnsThroughFinally(cell));
    expect("((tidied))", cell);
    try (Heap small = Heap.create(Heap.current().policy().withMaxBytes(1 << 20))) {
      expectValue(8192, small.call(Catches::recoversFromAFullHeap));
    }
  }
}
