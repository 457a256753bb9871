package dev.clp.kl1.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.io.Channel;
import dev.clp.kl1.io.InputPort;
import dev.clp.kl1.io.OutputPort;
import dev.clp.kl1.io.Pending;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operator;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.writer.TermWriter;
import dev.clp.kl1.writer.Wrapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The process behind every input and output stream. Its arguments are the messages, the rest of a
 * half-written term or NIL, and the stream's number. One process takes the messages of {@code
 * unix}, {@code klicio} and {@code io} alike.
 */
final class StreamProcess extends MessageLoop {
  private static final int HALF_WRITTEN = 1;
  private static final int NUMBER = 2;

  private final GoalKind kind;
  private final Map<Long, OpenStream> streams = new HashMap<>();
  private long streamsOpened;

  StreamProcess(Machine machine) {
    super(machine);
    GoalKind.Description description = new GoalKind.Description("an input or output stream");
    this.kind = new Failures(machine).define(3, description, this);
  }

  /** Starts a process that obeys a list of messages. */
  OpenStream start(Channel channel, long messages) {
    OpenStream stream = new OpenStream(channel, store);
    host.opened(channel);
    long number = ++streamsOpened;
    streams.put(number, stream);
    stream.cleanup = () -> abandon(number);
    machine.scheduler().shoen().addCleanup(stream.cleanup);
    machine.scheduler().start(kind, new long[] {messages, Words.NIL, number});
    return stream;
  }

  /** Gives {@code normal(Messages)} as a result, and starts a process for those messages. */
  OpenStream open(Channel channel, long result) {
    long messages = store.newVariable();
    results.give(result, results.functor("normal", messages));
    return start(channel, messages);
  }

  void openStringOutput(long result, long string) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OpenStream stream = open(Channel.writing(bytes), result);
    stream.collected = bytes;
    stream.resultSlot = machine.scheduler().anchors().hold(string);
  }

  @Override
  String name(long[] arguments) {
    return "the stream of " + streamOf(arguments).channel.name();
  }

  @Override
  boolean isBusy(long[] arguments) {
    return arguments[HALF_WRITTEN] != Words.NIL;
  }

  @Override
  long proceed(long[] arguments) {
    OpenStream stream = streamOf(arguments);
    OutputPort port = stream.output();
    TermWriter writer = stream.writer;
    writer.restore(arguments[HALF_WRITTEN]);
    long blocker;
    try {
      do {
        blocker = writer.step();
      } while (blocker == Words.NIL
          && !writer.isDone()
          && writer.length() < TermWriter.BYTES_PER_WRITE
          && !machine.isSliceOver());
    } finally {
      port.write(writer.drain());
    }
    arguments[HALF_WRITTEN] = writer.isDone() ? Words.NIL : writer.save();
    return blocker;
  }

  @Override
  void finish(long[] arguments) {
    OpenStream stream = streamOf(arguments);
    try {
      close(stream);
    } catch (IOException e) {
      throw new ProgramFailure("cannot close " + stream.channel.name() + ": " + e.getMessage());
    } catch (Refusal refusal) {
      throw new ProgramFailure(name(arguments) + ": " + refusal.problem());
    }
    streams.remove(arguments[NUMBER]);
    machine.scheduler().shoen().removeCleanup(stream.cleanup);
  }

  @Override
  void obey(String indicator, long message, long[] arguments) {
    OpenStream stream = streamOf(arguments);
    Inputs.require(!stream.isClosed || indicator.equals("sync/1"), "it has been closed");
    switch (indicator) {
      case "integer" -> stream.output().write(inputs.octet(message));
      case "putc/1" -> stream.output().write(inputs.octet(argument(message, 0)));
      case "nl/0" -> stream.output().write('\n');
      case "fwrite/1", "puts/1" -> writeString(stream, argument(message, 0));
      case "fwrite/2" -> answer(message, 1, writeString(stream, argument(message, 0)));
      case "putt/1", "puttq/1" -> beginTerm(stream, message, TermWriter.Style.READABLE, arguments);
      case "putwt/1", "putwtq/1" -> beginTerm(stream, message, TermWriter.Style.WRAPPED, arguments);
      case "print/1" -> beginTerm(stream, message, TermWriter.Style.PLAIN, arguments);
      case "flush/0" -> stream.channel.flush();
      case "fflush/1" -> {
        stream.channel.flush();
        answer(message, 0, 0);
      }
      case "sync/1" -> answer(message, 0, 0);
      case "addop/3", "rmop/2" -> changeOperator(stream, message);
      case "$no_operators/0" -> stream.removeAllOperators();
      case "on_error/1" -> stream.statusOnError = inputs.integer(argument(message, 0));
      case "fclose/1", "ftell/1", "fseek/3" ->
          answer(message, store.length(message) - 1, control(stream, indicator, message));
      case "accept/1" -> accept(stream, message);
      default -> obeyInput(stream, indicator, message);
    }
  }

  private void obeyInput(OpenStream stream, String indicator, long message) {
    switch (indicator) {
      case "getc/1" -> answer(message, 0, stream.input().read());
      case "ungetc/1" -> {
        if (inputs.integer(argument(message, 0)) != InputPort.END) {
          stream.input().unread(inputs.octet(argument(message, 0)));
        }
      }
      case "fread/2" -> answer(message, 1, readString(stream, argument(message, 0)));
      case "linecount/1" -> answer(message, 0, stream.input().lines());
      case "feof/1" -> {
        InputPort port = stream.channel.input();
        answer(message, 0, port != null && port.sawEnd() ? 1 : 0);
      }
      case "gett/1" -> answer(message, 0, termOrEnd(stream.readTerm(host)));
      case "getwt/1" -> {
        Node term = stream.readTerm(host);
        long wrapped = termOrEnd(term == null ? null : Wrapping.wrap(term));
        answer(message, 0, results.functor("normal", wrapped));
      }
      default -> throw Refusal.because("there is no such message");
    }
  }

  private OpenStream streamOf(long[] arguments) {
    return requireNonNull(streams.get(arguments[NUMBER]));
  }

  private long termOrEnd(@Nullable Node term) {
    return term == null ? Terms.atom("end_of_file") : results.build(term, new HashMap<>());
  }

  private void beginTerm(
      OpenStream stream, long message, TermWriter.Style style, long[] arguments) {
    stream.output();
    stream.beginTerm(argument(message, 0), style);
    arguments[HALF_WRITTEN] = stream.writer.save();
  }

  private int writeString(OpenStream stream, long term) {
    long string = inputs.string(term);
    OutputPort port = stream.output();
    int length = store.length(string);
    for (int i = 0; i < length; i++) {
      port.write(store.byteAt(string, i));
    }
    return length;
  }

  private long readString(OpenStream stream, long maximum) {
    int wanted = inputs.integer(maximum, 0, Terms.MAX_VECTOR_LENGTH, "the length");
    InputPort port = stream.input();
    StringBuilder bytes = new StringBuilder();
    while (bytes.length() < wanted) {
      int octet = port.read();
      if (octet == InputPort.END) {
        break;
      }
      bytes.append((char) octet);
      if (stream.channel.isInteractive() && port.buffered() == 0) {
        break;
      }
    }
    return machine.byteBlocks().string(bytes);
  }

  private void changeOperator(OpenStream stream, long message) {
    String name = inputs.atomName(argument(message, 0));
    String type = inputs.atomName(argument(message, 1));
    Inputs.require(Operators.isType(type), "the type must be fx, fy, xfx, xfy, yfx, xf or yf");
    if (store.length(message) == 2) {
      stream.operators().remove(type, name);
    } else {
      int priority = inputs.integer(argument(message, 2), 1, Operator.TERM_LIMIT, "the priority");
      stream.operators().add(priority, type, name);
    }
  }

  /** The messages whose result is -1 if the system refuses. */
  private long control(OpenStream stream, String indicator, long message) {
    Channel channel = stream.channel;
    try {
      if (indicator.equals("ftell/1")) {
        return channel.tell();
      } else if (indicator.equals("fclose/1")) {
        close(stream);
      } else {
        long offset = inputs.integer(argument(message, 0));
        channel.seek(offset + origin(channel, argument(message, 1)));
      }
      return 0;
    } catch (IOException e) {
      return FAILED;
    }
  }

  private long origin(Channel channel, long whence) throws IOException {
    return switch (inputs.integer(whence, 0, 2, "the origin")) {
      case 0 -> 0;
      case 1 -> channel.tell();
      default -> channel.size();
    };
  }

  private void accept(OpenStream stream, long message) {
    try {
      open(stream.channel.accept(), argument(message, 0));
    } catch (IOException e) {
      answer(message, 0, Terms.atom("abnormal"));
    }
  }

  /** Closes a stream whose shoen has ended before its messages did. */
  private void abandon(long number) {
    OpenStream stream = requireNonNull(streams.remove(number));
    if (stream.isClosed) {
      return;
    }
    if (stream.collected != null) {
      machine.scheduler().anchors().release(stream.resultSlot);
    }
    try {
      stream.channel.close();
      host.closed(stream.channel);
    } catch (IOException | Pending | ProgramFailure ignored) {
      // The host still has the channel: it tries again at the end of the run, and reports that.
    }
  }

  private void close(OpenStream stream) throws IOException {
    if (stream.isClosed) {
      return;
    }
    stream.channel.close();
    stream.isClosed = true;
    host.closed(stream.channel);
    if (stream.collected != null) {
      long string = machine.byteBlocks().string(stream.collected.toString(ISO_8859_1));
      results.give(machine.scheduler().anchors().release(stream.resultSlot), string);
    }
  }
}
