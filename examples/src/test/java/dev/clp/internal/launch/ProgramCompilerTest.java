package dev.clp.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCompilerTest {
  @Test
  void packageAnnotationsNeedNotBeOnTheClassPath(@TempDir Path root) throws Exception {
    Path folder = Files.createDirectory(root.resolve("app"));
    Path output = Files.createDirectory(root.resolve("classes"));
    Files.writeString(folder.resolve("package-info.java"), "@absent.Marked package app;");
    Path source =
        Files.writeString(
            folder.resolve("Main.java"),
            "package app; class Main { public static void main(String[] args) {} }");

    ProgramCompiler.Result result =
        ProgramCompiler.compile(source, output, output.toString(), output.toString());

    assertThat(result.mainClass()).isEqualTo("app.Main");
    assertThat(result.sources()).containsExactly(source);
  }
}
