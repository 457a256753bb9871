package dev.clp.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a script of bin/ as a user would. */
final class Launcher {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  record Outcome(int status, String out, String err) {}

  private Launcher() {}

  static Outcome run(Path directory, String javaOptions, String script, String... arguments)
      throws IOException, InterruptedException {
    assumeTrue(
        Files.exists(CHECKOUT.resolve("clp-runtime/target/clp-runtime.jar")),
        "the launchers need the jars, which mvn verify builds first");
    List<String> command = new ArrayList<>(List.of(CHECKOUT.resolve("bin/" + script).toString()));
    command.addAll(List.of(arguments));
    String options = javaOptions + " -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8";
    return run(directory, Map.of("JAVA_OPTS", options), command);
  }

  /** Runs a command with this JDK and no input. */
  static Outcome run(Path directory, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    assumeTrue(File.separatorChar == '/', "the launchers are shell scripts");
    Path err = Files.createTempFile(directory, "stderr", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .keySet()
        .removeAll(List.of("CLASSPATH", "JAVA_OPTS", "JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
  }
}
