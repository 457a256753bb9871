package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;
import library.Rewriter;

/** Static, virtual and interface calls into the library, and its calls back. */
@ListFunction
public class Calls {
  static class Doubler extends Rewriter {
    @Override
    protected @Term long leaf(@Term long atom) {
      churn();
      return list(atom, atom);
    }
  }

  static final class Mirror extends Doubler {
    @Override
    protected @Term long branch(@Term long left, @Term long right) {
      return super.branch(right, left);
    }
  }

  static final class Quoter implements Rewriter.Step {
    @Override
    public @Term long apply(@Term long term) {
      return list(symbol("quote"), Lists.copyList(term));
    }
  }

  static @Term long semiStatic(String text) {
    return copy(fresh(text), ConsKind.SEMI_STATIC);
  }

  /** Only the array refers to the cells while marking may start. */
  static @Term long holdsVarargs(@Term long... terms) {
    churn();
    Heap.current().collect();
    return Rewriter.gather(terms);
  }

  public static void main(String[] args) {
    long tree = fresh("(a (b))");
    Rewriter doubler = new Doubler();
    expect("((a a) ((b b)))", doubler.rewrite(tree));
    expect("((nil nil b b) a a)", new Mirror().rewrite(tree));
    Rewriter.Step quoter = new Quoter();
    expect("(quote (quote (a (b))))", quoter.twice(tree));
    expect("((1) (2))", holdsVarargs(semiStatic("(1)"), fresh("(2)")));

    // The first argument waits on the operand stack, and nothing else refers to it.
    expect("((1) (2))", cons(semiStatic("(1)"), Rewriter.gather(semiStatic("(2)"))));
    long local = semiStatic("(local)");
    churn();
    Heap.current().collect();
    churn();
    expect("((local) (a (b)))", list(local, tree));
  }
}
