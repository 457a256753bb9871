package dev.clp.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LongMapTest {
  @Property(seed = "1", tries = 50)
  void behavesAsAHashMap(@ForAll long seed) {
    Random random = new Random(seed);
    long[] keys = random.longs(200, 1, Long.MAX_VALUE).toArray();
    LongMap map = new LongMap();
    Map<Long, Long> model = new HashMap<>();
    for (long step = 0; step < 2000; step++) {
      long key = keys[random.nextInt(keys.length)];
      assertThat(map.get(key, -1)).isEqualTo(model.getOrDefault(key, -1L));
      if (random.nextInt(3) == 0) {
        map.remove(key);
        model.remove(key);
      } else {
        assertThat(map.put(key, step)).isEqualTo(model.put(key, step) == null);
      }
    }
    assertThat(map.size()).isEqualTo(model.size());
  }
}
