package dev.clp.kl1.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompilerTest {
  private static final String DAMAGE = "()[]{}|,.:-=~#'\"_X1 ";

  /** What a back end may rely on. */
  @Test
  void codeKeepsToItsSignaturesRegistersAndForwardJumps() throws Exception {
    for (Source source : programs()) {
      Compiler.compile(List.of(source), null, Set.of(), Dialect.KLIC)
          .procedures()
          .forEach(CompilerTest::assertWellFormed);
    }
  }

  @Test
  void aDamagedSourceGivesCodeOrPositionedErrors() throws IOException {
    Random random = new Random(1);
    for (Source source : programs()) {
      for (int trial = 0; trial < 30; trial++) {
        StringBuilder text = new StringBuilder(source.text());
        text.setCharAt(
            random.nextInt(text.length()), DAMAGE.charAt(random.nextInt(DAMAGE.length())));
        try {
          Compiler.compile(
                  List.of(new Source("damaged", text.toString())), null, Set.of(), Dialect.KLIC)
              .procedures()
              .forEach(CompilerTest::assertWellFormed);
        } catch (CompilationException e) {
          assertThat(e.errors().stream().map(SourceError::report))
              .allMatch(report -> report.matches("(?s)damaged:\\d+:\\d+: error: .*\\^"));
        }
      }
    }
  }

  private static void assertWellFormed(Procedure procedure) {
    for (int index = 0; index < procedure.instructions().size(); index++) {
      Instruction instruction = procedure.instructions().get(index);
      StringBuilder operands = new StringBuilder();
      for (Operand operand : instruction.operands()) {
        operands.append(letterOf(operand));
        if (operand instanceof Operand.Register register) {
          assertThat(register.number()).isLessThan(procedure.registers());
        }
      }
      String signature = instruction.opcode().signature();
      assertThat(operands)
          .matches(signature.replace("w", "r").replace("v", "[rv]").replace("e", "[le]"));
      for (Operand.Label label : instruction.labels()) {
        assertThat(procedure.labelTargets().get(label.number())).isGreaterThan(index);
      }
    }
  }

  private static char letterOf(Operand operand) {
    return switch (operand.getClass().getSimpleName()) {
      case "Register" -> 'r';
      case "Constant" -> 'v';
      case "Label" -> 'l';
      case "Defer" -> 'e';
      case "Cases" -> 'c';
      case "PredicateId" -> 'p';
      case "Builtin", "IntegerOperation" -> 'b';
      default -> 'k';
    };
  }

  private static List<Source> programs() throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", "programs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".kl1")).sorted().toList()) {
        sources.add(new Source(file.toString(), Files.readString(file)));
      }
    }
    return sources;
  }
}
