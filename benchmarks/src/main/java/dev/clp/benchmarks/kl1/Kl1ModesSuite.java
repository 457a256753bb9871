package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The MRB modes and the emulator beside KLIC, at the small sizes. */
public final class Kl1ModesSuite implements Suite {
  @Override
  public void run(boolean quick) {
    List<String> settings = List.of("jvm update", "jvm off", "jvm full", "emulator update");
    try (Workspace workspace = new Workspace()) {
      new Comparison(settings, true, quick ? 1 : 3).run(workspace);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
