package dev.clp.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sends each target its seeds, and the same mutations of them on every run. */
class SeededFuzzTest {
  private static final Path SEEDS = Path.of("src", "test", "seeds");
  private static final int MAX_EDITS = 4;
  private static final int MAX_SPAN = 12;

  @Test
  void sExpressions() throws IOException {
    fuzz("terms", 3000, TermTarget::fuzzerTestOneInput);
  }

  @Test
  void kl1() throws IOException {
    fuzz("kl1", 400, Kl1Target::fuzzerTestOneInput);
  }

  @Test
  void ops5() throws IOException {
    fuzz("ops5", 1000, Ops5Target::fuzzerTestOneInput);
  }

  private static void fuzz(String folder, int runs, Consumer<byte[]> target) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    try (Stream<Path> files = Files.list(SEEDS.resolve(folder))) {
      for (Path file : files.sorted().toList()) {
        seeds.add(Files.readAllBytes(file));
      }
    }
    Random random = new Random(1);
    for (int run = 0; run < runs; run++) {
      byte[] seed = seeds.get(run % seeds.size());
      byte[] input = run < seeds.size() ? seed : mutate(seed, random);
      assertThatCode(() -> target.accept(input))
          .as(() -> "the bytes " + HexFormat.of().formatHex(input))
          .doesNotThrowAnyException();
    }
  }

  /** Replaces a few spans, each by nothing, by a random byte or by a span of the seed. */
  private static byte[] mutate(byte[] seed, Random random) {
    byte[] bytes = seed;
    for (int edits = 1 + random.nextInt(MAX_EDITS); edits > 0; edits--) {
      int start = random.nextInt(bytes.length + 1);
      int end = Math.min(bytes.length, start + random.nextInt(MAX_SPAN) * random.nextInt(2));
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, start);
      if (random.nextInt(4) == 0) {
        edited.write(random.nextInt(256));
      } else {
        int from = random.nextInt(seed.length);
        edited.write(seed, from, Math.min(seed.length - from, random.nextInt(MAX_SPAN)));
      }
      edited.write(bytes, end, bytes.length - end);
      bytes = edited.toByteArray();
    }
    return bytes;
  }
}
