package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.packaging.PackedProgram;
import java.io.IOException;
import java.util.List;

/** The main class of a jar from {@code kl1 build}. All its arguments are the program's. */
public final class JarMain {
  private JarMain() {}

  public static void main(String[] args) {
    Environment environment = Environment.ofProcess().withArguments(List.of(args));
    System.exit(ExitStatus.of(() -> run(environment), environment.err()));
  }

  private static int run(Environment environment) throws UsageException, CompilationException {
    PackedProgram packed;
    try {
      packed = PackedProgram.ofThisJar();
    } catch (IOException e) {
      throw new UsageException("kl1: error: cannot read this jar's program: " + e.getMessage());
    }
    RunCommand command = new RunCommand();
    command.options.source.dialect = packed.dialect();
    command.options.mrb.mode = packed.mrb();
    Program program = command.options.source.compile(packed.sources(), packed.goal());
    return command.run(environment, environment.heapPolicy(), program);
  }
}
