package dev.clp.kl1.terminal;

import java.io.IOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Opens the process's terminal through {@code stty}, since native code needs a flag of the JVM. */
final class SystemTerminal {
  private SystemTerminal() {}

  static Terminal open() throws IOException {
    return TerminalBuilder.builder()
        .system(true)
        .systemOutput(TerminalBuilder.SystemOutput.SysErr)
        .provider(TerminalBuilder.PROP_PROVIDER_EXEC)
        .build();
  }
}
