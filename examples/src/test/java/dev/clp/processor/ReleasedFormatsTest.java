package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.internal.ops.WovenFormat;
import dev.clp.internal.word.Since;
import dev.clp.ops5.Ops5;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * No class may record a format whose runtime lacks something that it names. The class files that
 * are kept of each release use all its operations, so they tell what its format has.
 */
class ReleasedFormatsTest {
  private static final String OPERATIONS = "dev/clp/internal/ops/(\\w+Ops|Scopes|Constants)";

  private static final Set<String> FORMAT_MARKS =
      Set.of(Type.getDescriptor(WovenFormat.class), Type.getDescriptor(Since.class));

  @TempDir Path directory;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src", "test", "resources", "releases"))) {
      return folders.filter(folder -> Files.isDirectory(folder.resolve("classes"))).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void anOperationThatAReleaseLacksIsMarkedWithALaterFormat(Path release) throws IOException {
    List<ClassNode> released = classesIn(release.resolve("classes"));
    Set<String> known = internalsNamedBy(released);
    List<ClassNode> runtime = classesIn(Build.RUNTIME);
    runtime.removeIf(type -> !type.name.matches(OPERATIONS));

    assertThat(runtime).isNotEmpty();
    for (ClassNode type : runtime) {
      for (MethodNode method : type.methods) {
        String name = type.name + "." + method.name + method.desc;
        if ((method.access & Opcodes.ACC_PUBLIC) != 0 && !known.contains(name)) {
          int format = Math.max(formatOf(type), formatIn(method.invisibleAnnotations));
          assertThat(format)
              .as("the @Since of %s, which is new since %s", name, release.getFileName())
              .isGreaterThan(highestFormat(released))
              .isLessThanOrEqualTo(WovenFormat.CURRENT);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aClassThatRecordsAReleasedFormatNamesNothingNewer(Path release) throws IOException {
    List<ClassNode> released = classesIn(release.resolve("classes"));
    Build build = new Build(directory).dependingOn(Build.locationOf(Ops5.class));
    build.compileCleanly(filesIn(release.resolve("sources"), ".java").toArray(Path[]::new));
    List<ClassNode> woven = classesIn(build.classes());
    woven.removeIf(type -> formatOf(type) > highestFormat(released));

    assertThat(internalsNamedBy(woven)).isNotEmpty().isSubsetOf(internalsNamedBy(released));
  }

  private static int formatOf(ClassNode type) {
    return formatIn(type.invisibleAnnotations);
  }

  private static int highestFormat(List<ClassNode> classes) {
    return classes.stream().mapToInt(ReleasedFormatsTest::formatOf).max().orElseThrow();
  }

  private static int formatIn(List<AnnotationNode> marks) {
    return Stream.ofNullable(marks)
        .flatMap(List::stream)
        .filter(mark -> FORMAT_MARKS.contains(mark.desc))
        .map(mark -> (Integer) mark.values.get(1))
        .findAny()
        .orElse(1);
  }

  private static Set<String> internalsNamedBy(List<ClassNode> classes) {
    Set<String> names = new TreeSet<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call) {
            names.add(call.owner + "." + call.name + call.desc);
          } else if (instruction instanceof FieldInsnNode access) {
            names.add(access.owner + "." + access.name);
          } else if (instruction instanceof InvokeDynamicInsnNode site) {
            names.add(site.bsm.getOwner() + "." + site.bsm.getName() + site.bsm.getDesc());
          }
        }
      }
    }
    names.removeIf(name -> !name.startsWith("dev/clp/internal/"));
    return names;
  }

  private static List<ClassNode> classesIn(Path folderOrJar) throws IOException {
    if (Files.isRegularFile(folderOrJar)) {
      try (FileSystem jar = FileSystems.newFileSystem(folderOrJar)) {
        return classesIn(jar.getPath("/"));
      }
    }
    List<ClassNode> classes = new ArrayList<>();
    for (Path file : filesIn(folderOrJar, ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, 0);
      classes.add(type);
    }
    return classes;
  }

  private static List<Path> filesIn(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }
}
