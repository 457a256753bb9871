package dev.clp.kl1.compiler.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.syntax.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The library modules that are written in KL1. Each is a resource, read when first called. */
final class LibrarySources {
  private LibrarySources() {}

  static @Nullable Source find(String module) {
    if (!module.matches("[a-z_0-9]{1,40}")) {
      return null;
    }
    String name = "library/" + module + ".kl1";
    try (InputStream input = LibrarySources.class.getResourceAsStream("/dev/clp/kl1/" + name)) {
      return input == null ? null : new Source(name, new String(input.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
