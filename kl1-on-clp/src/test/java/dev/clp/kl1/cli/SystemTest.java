package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that use the world around them. Each gets its directory as its first argument. */
@ParameterizedClass
@ValueSource(strings = {"emulator", "jvm"})
class SystemTest {
  /** These programs change files and talk to servers, so each engine needs its own. */
  @Parameter String engine;

  @TempDir Path directory;

  @Test
  void argumentsAndExitStatusPassThrough() throws IOException {
    String file =
        Kl1.write(
            directory,
            """
            main :- unix:argv(List), unix:argc(Count), show(List), unix:exit(Count)@lower_priority.
            """);

    assertThat(Kl1.command(NORMAL, "run", file, "--", "--stats", "é", "--"))
        .isEqualTo(new Outcome(3, "[\"--stats\",\"é\",\"--\"]", ""));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void commandSeesDirectoryEnvironmentAndMask() throws IOException {
    assertThat(
            run(
                """
                main :- unix:argv([Here]), show(B/A),
                    unix:unix([cd(Here, 0), cd("absent", A), putenv("WORD=a b", 0), umask(_, 8'077),
                        write_open("made", normal([])), system("ls; echo $WORD; exit 4", B)]).
                """))
        .isEqualTo(Outcome.success("made\ntest.kl1\na b\n4/ -1"));
    assertThat(Files.getPosixFilePermissions(directory.resolve("made")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void fileOpenBothWaysWritesWhereReadingStopped() throws IOException {
    Files.writeString(directory.resolve("data"), "abcdef");

    assertThat(
            run(
                """
                main :- unix:argv([Here]), show([A, B]),
                    unix:unix([cd(Here, 0), update_open("data", normal(File))]),
                    File = [fread(2, A), fwrite("XY"), getc(B)].
                """))
        .isEqualTo(Outcome.success("[\"ab\",101]"));
    assertThat(directory.resolve("data")).hasContent("abXYef");
  }

  @Test
  void fileKeepsWhatWasWrittenBeforeAFailure() throws IOException {
    Outcome outcome =
        run(
            """
            main :- unix:argv([Here]), unix:unix([cd(Here, 0), write_open("log", normal(File))]),
                File = [fwrite("kept"), sync(Done)|_], fail(Done).
            fail(1).
            """);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(directory.resolve("log")).hasContent("kept");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void serverAndClientInOneProgramDoNotBlockEachOther() throws IOException {
    String program =
        """
        main :- unix:argv([Here]), new_string(Big, 1000000, 8),
            klicio:klicio([cd(Here, 0), bind(unix("s"), normal([accept(normal(Server))])),
                           connect(unix("s"), normal(Client))]),
            Client = [fwrite(Big), gett(Reply)], count(1000000, Server), show(Reply).
        count(0, Server) :- Server = [putt(all(read)), fwrite(". ")].
        count(N, Server) :- N > 0 |
            Server = [fread(N, Part)|Rest], generic:size(Part, Size), count(~(N - Size), Rest).
        """;

    assertThat(run(program)).isEqualTo(Outcome.success("all(read)"));
    assertThat(directory.resolve("s")).doesNotExist();
  }

  @Test
  void clientTalksToALoopbackServer() throws IOException {
    try (ServerSocket server = loopbackServer()) {
      CompletableFuture<Integer> received = CompletableFuture.supplyAsync(() -> answerOnce(server));
      String program =
          "main :- unix:unix([connect(inet({127,0,0,1}, PORT), normal([7, getc(C)]))]), show(C).";

      assertThat(run(program.replace("PORT", "" + server.getLocalPort())))
          .isEqualTo(Outcome.success("8"));
      assertThat(received.join()).isEqualTo(7);
    }
  }

  @Test
  void socketGetsWhatWasWrittenBeforeAnExit() throws IOException {
    try (ServerSocket server = loopbackServer()) {
      CompletableFuture<Integer> received = CompletableFuture.supplyAsync(() -> answerOnce(server));
      String program =
          "main :- unix:unix([connect(inet({127,0,0,1}, PORT), normal([7, sync(S)|_]))]), unix:exit(S).";

      assertThat(run(program.replace("PORT", "" + server.getLocalPort())))
          .isEqualTo(Outcome.success(""));
      assertThat(received.join()).isEqualTo(7);
    }
  }

  @Test
  void faultyTermIsReportedAndSkipped() throws IOException {
    String file =
        Kl1.write(
            directory,
            "main :- klicio:klicio([stdin(normal([gett(A), gett(B), getc(C)]))]), show([A, B, C]).");
    byte[] input = "\uFEFFf(0'., '. ', \"a. \") /* . */.\r\nf(,).\nok. x".getBytes(UTF_8);

    Outcome outcome = Kl1.command(NORMAL, input, "run", file);

    assertThat(outcome.out()).isEqualTo("[f(46,'. ',\"a. \"),ok,120]");
    assertThat(outcome.err()).startsWith("standard input:2:3: syntax error: expected a term");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "EUC-JP", "Shift_JIS", "ISO-2022-JP"})
  void japaneseSourceIsRead(String encoding) throws IOException {
    String source = "% 素数の表\r\n:- module main. /* ソート */\r\nmain :- io:outstream([puts(\"能力表\")]).";
    Path file = Files.write(directory.resolve("a.kl1"), source.getBytes(Charset.forName(encoding)));

    assertThat(Kl1.command(NORMAL, "run", file.toString())).isEqualTo(Outcome.success("能力表"));
  }

  @Test
  void singletonsWarnButRun() throws IOException {
    String file = Kl1.write(directory, "main :- p(1, 2, 3, _).\np(Lone, _Meant)-Through.");

    assertThat(Kl1.command(NORMAL, "run", file))
        .isEqualTo(
            new Outcome(
                0,
                "",
                file
                    + ":4:3: warning: Lone occurs only once; call it _Lone if that is meant"
                    + System.lineSeparator()));
    assertThat(Kl1.command(NORMAL, "run", "--no-warnings", file)).isEqualTo(Outcome.success(""));
  }

  @Test
  void deepConditionalsNeedNoStack() throws IOException {
    int depth = 600;
    String body = "( true -> N += 1, ".repeat(depth) + "true" + ")".repeat(depth);

    assertThat(run("main :- p(0, N), show(N).\np-N :- " + body + "."))
        .isEqualTo(Outcome.success("" + depth));
  }

  private Outcome run(String clauses) throws IOException {
    return Kl1.command(
        STRESS,
        "run",
        "--engine",
        engine,
        Kl1.write(directory, clauses),
        "--",
        directory.toString());
  }

  private static ServerSocket loopbackServer() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  private static int answerOnce(ServerSocket server) {
    try (Socket socket = server.accept()) {
      int request = socket.getInputStream().read();
      socket.getOutputStream().write(request + 1);
      return request;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
