package dev.clp.ops5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BadSettingTest {
  @Test
  void givesOneLineAndStatusTwo() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dclp.maxHeap=lots",
            "-cp",
            System.getProperty("java.class.path"),
            Ops5Main.class.getName(),
            "ops5/countdown.ops");
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output).startsWith("ops5: clp.maxHeap must be").hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
