import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** An object gives up its lists only after its last use, and only if nothing else can reach it. */
@ListFunction
public class Confined extends Support {
  static final List<Object> KEPT = new ArrayList<>();

  static class Box {
    @Term long content = fresh("(kept)");

    @Term long take() {
      return Lists.map(content, each -> cons(each, content));
    }

    boolean step() {
      content = cdr(content);
      return isCons(content);
    }
  }

  static class Registers {
    @Term long content = fresh("(kept)");

    void register() {
      add(1, this);
    }

    private static void add(long unused, Registers object) {
      KEPT.add(object);
    }
  }

  static class Captures {
    @Term long content = fresh("(kept)");

    Supplier<String> later() {
      return () -> print(content);
    }
  }

  static class Returns {
    @Term long content = fresh("(kept)");

    Returns self() {
      return this;
    }
  }

  static Box made(boolean gives, Box other) {
    Box box = new Box();
    return gives ? box : other;
  }

  public static void main(String[] args) {
    expect("((kept kept))", new Box().take());
    for (int round = 0; round < 3; round++) {
      Box box = new Box();
      box.content = list(round, round);
      while (box.step()) {
        expectText("(" + round + ")", print(box.content));
      }
    }

    Box first = new Box();
    Box second = first;
    first.take();
    expect("(kept)", second.content);

    Box guarded = new Box();
    try {
      guarded.take();
      throw new IllegalStateException();
    } catch (IllegalStateException e) {
      expect("(kept)", guarded.content);
    }

    Box previous = null;
    for (int round = 0; round < 2; round++) {
      Box box = new Box();
      expect("(kept)", (previous == null ? box : previous).content);
      previous = box;
    }

    Box[] array = {new Box()};
    expect("(kept)", array[0].content);
    expect("(kept)", made(true, null).content);
    new Registers().register();
    expect("(kept)", ((Registers) KEPT.get(0)).content);
    expectText("(kept)", new Captures().later().get());
    expect("(kept)", new Returns().self().content);
  }
}
