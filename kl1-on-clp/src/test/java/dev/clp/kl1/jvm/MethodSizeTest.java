package dev.clp.kl1.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.compiler.Compiler;
import dev.clp.kl1.jvm.emit.ClassFiles;
import dev.clp.kl1.jvm.emit.Target;
import dev.clp.kl1.jvm.emit.Unit;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.ModeAnalysis;
import dev.clp.kl1.jvm.plan.Planner;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.syntax.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HotSpot never compiles a method of more than 8,000 bytes. */
class MethodSizeTest {
  private static final int HOTSPOT_LIMIT = 8000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(k#, _, R) :- R = #.",
        "p(f#(A, B, C), X, R) :- A + B > C * X | R = g(A, [B, C|T]), p(X, A, T).",
        "p([A|B], X, R) :- A =:= X + # | p(B, X, S), p(B, A, T), R := S + T * A.",
        "p(#, V, R) :- vector_element(V, 0, I), set_vector_element(V, I, I, W), p(I, W, R)."
      })
  void noNumberOfClausesMakesAMethodTooLong(String clause) throws CompilationException {
    for (int clauses : new int[] {5, 8, 11, 14, 20, 60, 90, 2000}) {
      StringBuilder text = new StringBuilder(":- module main.\n");
      for (int i = 0; i < clauses; i++) {
        text.append(clause.replace("#", Integer.toString(i))).append('\n');
      }
      assertThat(Collections.max(methodSizes(text.toString())))
          .as("%d clauses", clauses)
          .isLessThan(HOTSPOT_LIMIT);
    }
  }

  private static List<Integer> methodSizes(String text) throws CompilationException {
    Program program =
        Compiler.compile(List.of(new Source("test", text)), null, Set.of(), Dialect.KLIC);
    Linkage linkage = new Linkage(new Machine(), program, Map.of());
    Planner planner = new Planner(new ModeAnalysis(linkage, true), predicate -> true);
    Target target = new Target(linkage, planner, new Sites());
    PredicateId id = new PredicateId("main", "p", 3);
    Mode mode = planner.modeOf(id);
    List<Integer> sizes = new ArrayList<>();
    for (int part = 0; part < mode.partition.parts(); part++) {
      measure(ClassFiles.write(target, new Unit(new Variant(id, 0), part, false)), sizes);
    }
    Variant returning = new Variant(id, mode.returnable());
    if (mode.hasQuickMethod(returning)) {
      measure(ClassFiles.write(target, new Unit(returning, 0, false)), sizes);
      measure(ClassFiles.write(target, new Unit(returning, 0, true)), sizes);
    }
    return sizes;
  }

  /** Adds the offset of each instruction, of which a method's last is about its size. */
  private static void measure(byte[] file, List<Integer> offsets) {
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(Opcodes.ASM9) {};
          }
        };
    new ClassReader(file) {
      @Override
      protected void readBytecodeInstructionOffset(int offset) {
        offsets.add(offset);
      }
    }.accept(visitor, 0);
  }
}
