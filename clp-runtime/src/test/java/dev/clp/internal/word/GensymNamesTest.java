package dev.clp.internal.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GensymNamesTest {
  private static final List<String> PREFIXES = List.of("", "x", "x1", "x12", "x0", "7", "y9z");

  @Test
  void prefixesThatEndInDigitsNeverGiveOneNameTwice() {
    GensymNames names = new GensymNames();
    Random random = new Random(1);
    Set<String> made = new HashSet<>();
    for (int round = 0; round < 20_000; round++) {
      String name = names.next(PREFIXES.get(random.nextInt(PREFIXES.size())), Set.of());
      assertThat(made.add(name)).as(name).isTrue();
    }
    assertThat(made).allMatch(names::covers);
  }

  @Test
  void aNameHasOneSymbolWhetherItIsReadBeforeOrAfterItsTurn() {
    Random random = new Random(2);
    Map<String, Long> byName = new HashMap<>();
    for (int round = 0; round < 5000; round++) {
      String prefix = "n" + PREFIXES.get(random.nextInt(PREFIXES.size()));
      long gensym = Symbols.gensym(prefix);
      assertThat(byName.put(Symbols.name(gensym), gensym)).isNull();
      long number = Long.parseLong(Symbols.name(gensym).substring(("#:" + prefix).length()));
      String near = "#:" + prefix + (number + random.nextInt(20) - 10);
      byName.putIfAbsent(near, Symbols.intern(near));
    }
    byName.forEach(
        (name, symbol) -> {
          assertThat(Symbols.intern(name)).as(name).isEqualTo(symbol);
          assertThat(Symbols.name(symbol)).isEqualTo(name);
        });
  }

  @Test
  void gensymsAddNoEntries() {
    Symbols.gensym("free");
    int before = Symbols.count();
    for (int round = 0; round < 10_000; round++) {
      Symbols.intern(Symbols.name(Symbols.gensym("free")));
    }
    assertThat(Symbols.count()).isEqualTo(before);
  }
}
