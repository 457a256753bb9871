package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.Resources;
import dev.clp.benchmarks.SearchPath;
import dev.clp.benchmarks.process.Outcome;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.Results;
import java.util.ArrayList;
import java.util.List;

/**
 * The programs in Lisp and tak in C, compiled in a temporary directory. A peer that is not
 * installed gives {@link Run#NONE}.
 */
final class ForeignPeers implements AutoCloseable {
  final boolean hasSbcl;
  final boolean hasC;
  private final Workspace workspace = new Workspace();

  /** What SBCL's own image takes of its heap, which a limit for the program must be added to. */
  private int sbclImageMegabytes;

  ForeignPeers(Results results) {
    hasSbcl = SearchPath.hasPeer("SBCL", "sbcl", results);
    hasC = SearchPath.hasPeer("C", "cc", results);
  }

  void compile() {
    if (hasSbcl) {
      evaluate("(compile-file \"" + extract("lists.lisp") + "\")");
      sbclImageMegabytes =
          Integer.parseInt(evaluate("(print (ceiling (sb-kernel:dynamic-usage) 1048576))").strip());
    }
    if (hasC) {
      outputOf(workspace.run(List.of("cc", "-O2", "-o", "tak", extract("tak.c"))));
    }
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
    String space = (sbclImageMegabytes + program.tightMegabytes) + "MB";
    List<String> command = List.of("sbcl", "--dynamic-space-size", space, "--script", "lists.fasl");
    Outcome outcome = time(command, program, program.size(), milliseconds);
    boolean isFull = (outcome.output() + outcome.errors()).contains("Heap exhausted");
    return isFull ? Run.NONE : Run.parse(outputOf(outcome));
  }

  Run takInC(int size, int milliseconds) {
    List<String> command = List.of(workspace.file("tak").toString());
    return hasC
        ? Run.parse(outputOf(time(command, ListProgram.TAK, size, milliseconds)))
        : Run.NONE;
  }

  @Override
  public void close() {
    workspace.close();
  }

  private String extract(String name) {
    return workspace.write(name, Resources.text(ForeignPeers.class, name));
  }

  private String evaluate(String form) {
    List<String> command = new ArrayList<>(List.of("sbcl", "--noinform", "--non-interactive"));
    command.addAll(List.of("--no-sysinit", "--no-userinit", "--eval", form));
    return outputOf(workspace.run(command));
  }

  private Outcome time(List<String> peer, ListProgram program, int size, int milliseconds) {
    List<String> command = new ArrayList<>(peer);
    command.addAll(
        List.of(program.peerName(), Integer.toString(size), Integer.toString(milliseconds)));
    return workspace.run(command);
  }

  private static String outputOf(Outcome outcome) {
    if (outcome.status() != 0) {
      String printed = outcome.output() + outcome.errors();
      throw new IllegalStateException(
          "A peer failed with status " + outcome.status() + ": " + printed);
    }
    return outcome.output();
  }
}
