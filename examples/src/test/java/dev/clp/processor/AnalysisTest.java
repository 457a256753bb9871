package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.processor.weave.analyse.ClassPlanner;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.normalise.Normaliser;
import dev.clp.processor.weave.plan.ClassPlan;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.bytebuddy.dynamic.ClassFileLocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

class AnalysisTest {
  @TempDir Path directory;

  @Test
  void planningChangesNothingAndGivesTheSamePlanTwice() throws IOException {
    Build build = new Build(directory).withoutProcessor();
    List<Path> sources = new ArrayList<>(Build.samples("listings"));
    // It needs a generated class.
    sources.removeIf(source -> source.endsWith("Records.java"));
    build.compileCleanly(sources.toArray(Path[]::new));

    try (URLClassLoader loader = build.loader()) {
      ClassIndex index = new ClassIndex(ClassFileLocator.ForClassLoader.of(loader), name -> true);
      Context context = Context.of(index, Set.of());
      for (String file : build.classFiles()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(build.classes().resolve(file)))
            .accept(type, ClassReader.EXPAND_FRAMES);
        NormalClass normal = Normaliser.normalise(type, context);
        byte[] before = bytesOf(normal);

        ClassPlan plan = ClassPlanner.plan(normal, context);

        assertThat(plan.methods()).as(file).isNotEmpty();
        assertThat(bytesOf(normal)).as(file).isEqualTo(before);
        assertThat(ClassPlanner.plan(normal, context)).as(file).isEqualTo(plan);
      }
    }
  }

  private static byte[] bytesOf(NormalClass normal) {
    ClassWriter writer = new ClassWriter(0);
    normal.type().accept(writer);
    normal.overloads().values().forEach(overload -> overload.method().accept(writer));
    return writer.toByteArray();
  }
}
