package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;
import java.util.function.Supplier;
import library.Rewriter;

/** Closures that the library calls, and closures that it makes. */
@ListFunction
public class Closures {
  static @Term long wrap(@Term long term) {
    return list(Lists.copyList(term));
  }

  public static void main(String[] args) {
    long start = fresh("(start)");
    long captured = fresh("(captured)");
    long semiStatic = copy(fresh("(semi-static)"), ConsKind.SEMI_STATIC);

    expect("(((start)))", Rewriter.repeat(2, start, Closures::wrap));
    expect("start", Rewriter.repeat(1, start, Clp::car));
    expect(
        "((captured) (captured) start)",
        Rewriter.repeat(2, start, term -> cons(captured, Lists.copyList(term))));
    expect(
        "((semi-static) (semi-static) start)",
        Rewriter.repeat(
            2,
            start,
            new Rewriter.Step() {
              @Override
              public @Term long apply(@Term long term) {
                churn();
                return cons(semiStatic, term);
              }
            }));
    expect(
        "(((start captured)))",
        Lists.map(list(start), outer -> Lists.map(list(captured), in -> Lists.append(outer, in))));

    Rewriter.Step fromTheLibrary = Rewriter.tagging(fresh("(tag)"));
    churn();
    expect("((tag) ((tag) (start)))", fromTheLibrary.twice(start));

    Root root = Root.of(fresh("(rooted)"));
    Supplier<String> escaping = () -> print(wrap(root.get()));
    churn();
    expectValue("((rooted))", escaping.get());
  }
}
