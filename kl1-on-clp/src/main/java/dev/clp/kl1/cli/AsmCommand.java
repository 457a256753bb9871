package dev.clp.kl1.cli;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.Disassembler;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Constants;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "asm", description = "Print the KL1-B code of a program.")
final class AsmCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's source files.")
  List<Path> files = new ArrayList<>();

  @Mixin SourceOptions source = new SourceOptions();

  @Override
  public int run(Environment environment) throws UsageException, CompilationException {
    Program program = source.compile(SourceFiles.read(files), null);

    try (Heap heap = Heap.create(HeapPolicy.defaults())) {
      environment.print(heap.call(() -> listing(program)));
    }

    return ExitStatus.SUCCESS;
  }

  private static String listing(Program program) {
    Store store = new Machine().store();
    return Disassembler.listing(program, term -> Messages.term(store, Constants.intern(term)));
  }
}
