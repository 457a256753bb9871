import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
class Mismatches {
  interface Plain {
    long apply(long value);
  }

  interface Visitor {
    void visit(@NoEscape Runnable action);
  }

  interface Getter {
    @Term
    long from(Root root);
  }

  static class DropsParameter implements TermFunction {
    public @Term long apply(long term) { // error: term-mismatch
      return NIL;
    }
  }

  static class AddsResult implements LongSupplier {
    public @Term long getAsLong() { // error: term-mismatch
      return NIL;
    }
  }

  static class DropsPromise implements Visitor {
    public void visit(Runnable action) {} // error: term-mismatch
  }

  static class Base {
    public long apply(long value) {
      return value;
    }
  }

  static class Inherits extends Base implements TermFunction {} // error: term-mismatch

  static class InheritsAgain extends Inherits {}

  interface Both extends Plain, TermFunction {} // error: term-mismatch

  interface Holds {
    @Term
    long term();
  }

  record Forges(long term) implements Holds {} // error: term-mismatch

  static @Term long fromInt(int n) {
    return n;
  }

  static void keep(Runnable action) {}

  static void functions() {
    LongUnaryOperator first = Clp::car; // error: term-mismatch
    TermFunction second = Math::abs; // error: term-mismatch
    Function<Root, Long> third = Root::get; // error: term-mismatch
    LongFunction<Root> fourth = Root::of; // error: term-mismatch
    IntConsumer fifth = Mismatches::fromInt; // error: term-mismatch
    TermFunction sixth = Clp::integer; // error: term-mismatch
    Plain seventh = (@Term long value) -> 0; // error: term-mismatch
    Visitor eighth = Mismatches::keep; // error: term-mismatch
    Object ninth = (Plain & TermFunction) value -> 0; // error: term-mismatch

    TermFunction reference = Clp::car;
    TermFunction varargs = Clp::list;
    TermFunction toInt = Lists::length;
    TermFunction typed = (long term) -> car(term);
    Getter unbound = Root::get;
    Visitor runs = Runnable::run;
  }
}
