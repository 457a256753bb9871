package dev.clp.ops5;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.HeapFullException;
import dev.clp.HeapPolicy;
import dev.clp.ops5.cli.Options;
import dev.clp.ops5.cli.Prompt;
import dev.clp.ops5.cli.ShutdownGuard;
import dev.clp.ops5.run.Interpreter;
import dev.clp.ops5.syntax.Fault;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;

/** The main class of {@code bin/ops5}. */
public final class Ops5Main {
  private static final int SUCCESS = 0;
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private Ops5Main() {}

  public static void main(String[] arguments) {
    int status;
    try {
      status = run(new Options(arguments));
    } catch (Fault fault) {
      System.err.println("ops5: " + fault.reason());
      status = BAD_USAGE;
    } catch (Ops5Exception e) {
      System.err.println(e.getMessage());
      status = e.isInSource() ? BAD_USAGE : FAILED;
    } catch (HeapFullException e) {
      System.err.println("ops5: " + e.getMessage());
      status = FAILED;
    } catch (OutOfMemoryError e) {
      System.err.println("ops5: out of memory; raise the limit with JAVA_OPTS=-Xmx...");
      status = FAILED;
    }
    System.exit(status);
  }

  private static int run(Options options) {
    if (options.help) {
      System.out.print(Options.USAGE);
      return SUCCESS;
    }
    checkSettings();
    boolean hasTerminal = hasTerminal();
    if (options.files.isEmpty() && !hasTerminal && !options.interactive) {
      System.err.print(Options.USAGE);
      return BAD_USAGE;
    }
    try (Ops5 system = new Ops5(new InputStreamReader(System.in, UTF_8), output(hasTerminal))) {
      for (Map.Entry<String, String> external : options.externalClasses.entrySet()) {
        system.define(
            external.getKey(), options.instantiate(external.getValue(), ExternalFunction.class));
      }
      Interpreter interpreter = system.interpreter;
      ShutdownGuard guard = ShutdownGuard.install(interpreter);
      try {
        system.load(options.files.toArray(new Path[0]));
      } finally {
        guard.release();
      }
      boolean hasRun = interpreter.lastStop != null;
      if (!interpreter.hasExited && (options.interactive || (hasTerminal && !hasRun))) {
        Prompt.converse(interpreter, hasTerminal);
      } else if (!hasRun && !interpreter.hasExited) {
        System.err.println("ops5: no rule has fired, since the files hold no (run)");
      }
      if (options.statistics) {
        System.err.println(system.firings() + " firings");
      }
    }
    return SUCCESS;
  }

  private static void checkSettings() {
    try {
      HeapPolicy.fromSystemProperties();
    } catch (IllegalArgumentException e) {
      throw new Fault(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The launcher says so, since asking Java is slow. That of Windows cannot tell, and says "ask".
   */
  @SuppressWarnings("SystemConsoleNull") // It also chooses the console that is null in a pipe.
  private static boolean hasTerminal() {
    String answer = System.getProperty("ops5.terminal");
    return "ask".equals(answer) ? System.console() != null : Boolean.parseBoolean(answer);
  }

  /** Unlike {@code System.out}, this reports a closed pipe, which then ends the run. */
  private static Writer output(boolean hasTerminal) {
    Writer encoder = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    if (!hasTerminal) {
      return new BufferedWriter(encoder);
    }
    return new BufferedWriter(encoder) {
      @Override
      public void write(String text) throws IOException {
        super.write(text);
        if (text.endsWith("\n")) {
          flush();
        }
      }
    };
  }
}
