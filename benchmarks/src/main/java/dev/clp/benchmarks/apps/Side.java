package dev.clp.benchmarks.apps;

import dev.clp.Clp;
import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.process.Contestant;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;

/** The ways an application runs: as list code, or as plain Java with or without tuning. */
enum Side {
  CLP("clp"),
  DEFAULT_JAVA("Java"),
  SERIAL_JAVA("Serial Java");

  /** A young generation that fits the cache makes plain Java small, and often faster. */
  static final List<String> SERIAL_OPTIONS = List.of("-XX:+UseSerialGC", "-Xmn16m", "-Xms32m");

  final String title;

  Side(String title) {
    this.title = title;
  }

  /** Any answer will do here, since the answers of all sides are compared afterwards. */
  Contestant contestant(Application application, int size) {
    Class<?> main = this == CLP ? application.onClp : application.onPlainJava;
    List<String> options = this == SERIAL_JAVA ? SERIAL_OPTIONS : List.of();
    return new Contestant(
        application.title + " (" + title + ") prints an answer",
        ChildJvm.command(options, classPath(), AppProcess.class, main.getName(), size),
        outcome -> !outcome.output().isBlank());
  }

  /** Only what the side needs, as each further jar would add to its time. */
  private String classPath() {
    String applications = locationOf(AppProcess.class);
    return this == CLP ? applications + File.pathSeparator + locationOf(Clp.class) : applications;
  }

  private static String locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell which jar holds " + type, e);
    }
  }
}
