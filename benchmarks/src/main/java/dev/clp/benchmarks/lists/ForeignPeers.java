package dev.clp.benchmarks.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.clp.benchmarks.SearchPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The programs in Lisp and tak in C, compiled in a temporary directory. A peer that is not
 * installed gives {@link Run#NONE}.
 */
final class ForeignPeers implements AutoCloseable {
  private static final List<String> SBCL_OPTIONS =
      List.of("--noinform", "--non-interactive", "--no-sysinit", "--no-userinit", "--eval");

  private final boolean hasSbcl = SearchPath.has("sbcl");
  private final boolean hasC = SearchPath.has("cc");
  private final Path directory;

  /** What SBCL's own image takes of its heap, which a limit for the program must be added to. */
  private int sbclImageMegabytes;

  private record Exit(int status, String output) {}

  ForeignPeers() throws IOException {
    directory = Files.createTempDirectory("lists-bench");
  }

  void compile() throws IOException {
    if (hasSbcl) {
      evaluate("(compile-file \"" + extract("lists.lisp") + "\")");
      sbclImageMegabytes =
          Integer.parseInt(evaluate("(print (ceiling (sb-kernel:dynamic-usage) 1048576))").strip());
    }
    if (hasC) {
      outputOf(execute(List.of("cc", "-O2", "-o", "tak", extract("tak.c"))));
    }
  }

  boolean hasSbcl() {
    return hasSbcl;
  }

  boolean hasC() {
    return hasC;
  }

  Run onSbcl(ListProgram program, int size, int milliseconds) {
    List<String> command = List.of("sbcl", "--script", "lists.fasl");
    return hasSbcl ? Run.parse(outputOf(time(command, program, size, milliseconds))) : Run.NONE;
  }

  /** Under the program's tight limit. Gives {@link Run#NONE} too if that is not enough. */
  Run onTightSbcl(ListProgram program, int milliseconds) {
    if (!hasSbcl) {
      return Run.NONE;
    }
    String space = (sbclImageMegabytes + program.tightMegabytes()) + "MB";
    List<String> command = List.of("sbcl", "--dynamic-space-size", space, "--script", "lists.fasl");
    Exit exit = time(command, program, program.size(), milliseconds);
    return exit.output().contains("Heap exhausted") ? Run.NONE : Run.parse(outputOf(exit));
  }

  Run takInC(int size, int milliseconds) {
    List<String> command = List.of(directory.resolve("tak").toString());
    return hasC
        ? Run.parse(outputOf(time(command, ListProgram.TAK, size, milliseconds)))
        : Run.NONE;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(directory);
  }

  private String extract(String name) throws IOException {
    try (InputStream source = requireNonNull(ForeignPeers.class.getResourceAsStream(name), name)) {
      Files.copy(source, directory.resolve(name));
    }
    return name;
  }

  private String evaluate(String form) {
    List<String> command = new ArrayList<>(List.of("sbcl"));
    command.addAll(SBCL_OPTIONS);
    command.add(form);
    return outputOf(execute(command));
  }

  private Exit time(List<String> peer, ListProgram program, int size, int milliseconds) {
    List<String> command = new ArrayList<>(peer);
    command.addAll(
        List.of(program.peerName(), Integer.toString(size), Integer.toString(milliseconds)));
    return execute(command);
  }

  private Exit execute(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Exit(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String outputOf(Exit exit) {
    if (exit.status() != 0) {
      throw new IllegalStateException(
          "A peer failed with status " + exit.status() + ": " + exit.output());
    }
    return exit.output();
  }
}
