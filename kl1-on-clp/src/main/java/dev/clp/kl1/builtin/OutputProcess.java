package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.NativeGoal;
import dev.clp.kl1.machine.ProgramFailure;
import dev.clp.kl1.machine.Store;
import dev.clp.kl1.machine.Terms;
import dev.clp.kl1.writer.Messages;
import dev.clp.kl1.writer.TermWriter;
import java.util.Map;

/**
 * The process behind an output stream: it obeys the stream's messages in order. Its arguments are
 * the stream and the rest of a half-written term, or NIL.
 */
final class OutputProcess implements NativeGoal {
  /** What a message can ask for. */
  enum Request {
    TERM,
    BYTE,
    STRING,
    NEWLINE,
    FLUSH
  }

  private static final int STREAM = 0;
  private static final int HALF_WRITTEN = 1;
  private static final int MAX_BYTE = 255;

  private final Machine machine;
  private final Store store;
  private final OutputPort port;
  private final TermWriter writer;
  private final Map<Long, Request> requestsByKey;
  private final GoalKind kind;

  OutputProcess(
      Machine machine,
      String name,
      OutputPort port,
      TermWriter.Style style,
      Map<Long, Request> requestsByKey) {
    this.machine = machine;
    this.store = machine.store();
    this.port = port;
    this.writer = new TermWriter(store, style);
    this.requestsByKey = requestsByKey;
    this.kind = machine.scheduler().define(2, new GoalKind.Description(name, null, false), this);
  }

  void start(long stream) {
    machine.scheduler().start(kind, new long[] {stream, Words.NIL});
  }

  @Override
  public void run(GoalKind self, long[] arguments) {
    if (arguments[HALF_WRITTEN] != Words.NIL) {
      writer.restore(arguments[HALF_WRITTEN]);
    }
    long blocker;
    do {
      blocker = writer.isDone() ? obeyNextMessage(arguments) : writer.step();
      port.write(writer.drain());
      if (writer.isDone() && arguments[STREAM] == Words.NIL) {
        return;
      }
    } while (blocker == Words.NIL && !machine.isSliceOver());
    arguments[HALF_WRITTEN] = writer.isDone() ? Words.NIL : writer.save();
    if (blocker == Words.NIL) {
      machine.scheduler().pause(kind, arguments);
    } else {
      machine.scheduler().suspend(kind, arguments, blocker);
    }
  }

  /** Returns NIL, or the variable to wait for before trying the same message again. */
  private long obeyNextMessage(long[] arguments) {
    long stream = store.consume(arguments[STREAM]);
    arguments[STREAM] = stream;
    if (stream == Words.NIL || Words.isVariable(stream)) {
      return stream;
    }
    if (!Words.isCons(stream)) {
      throw failure("must be a list, not", stream);
    }
    long message = store.deref(store.head(stream));
    long blocker = Words.isVariable(message) ? message : obey(message);
    if (blocker == Words.NIL) {
      arguments[STREAM] = store.tail(stream);
    }
    return blocker;
  }

  private long obey(long message) {
    Request request =
        Words.isInteger(message) ? Request.BYTE : requestsByKey.get(store.key(message));
    if (request == null) {
      throw failure("does not support the message", message);
    }
    long argument = Words.isTermBlock(message) ? store.deref(store.element(message, 0)) : message;
    if (Words.isVariable(argument) && (request == Request.BYTE || request == Request.STRING)) {
      return argument;
    }
    switch (request) {
      case TERM -> writer.begin(argument);
      case BYTE -> writeByte(argument, message);
      case STRING -> writeString(argument, message);
      case NEWLINE -> port.write('\n');
      case FLUSH -> flush(argument, message);
    }
    return Words.NIL;
  }

  private void writeByte(long code, long message) {
    if (code < 0 || code > MAX_BYTE) {
      throw failure("needs a code from 0 to 255 in", message);
    }
    port.write((int) code);
  }

  private void writeString(long string, long message) {
    if (!store.isString(string)) {
      throw failure("needs a string in", message);
    }
    for (int i = 0; i < store.length(string); i++) {
      port.write(store.byteAt(string, i));
    }
  }

  private void flush(long result, long message) {
    port.flush();
    if (Words.isTermBlock(message) && !machine.unifier().unify(result, 0)) {
      throw failure("cannot give the result 0 to", message);
    }
  }

  private ProgramFailure failure(String complaint, long term) {
    String name = kind.description().name();
    return new ProgramFailure(name + " " + complaint + " " + Messages.term(store, term));
  }

  /** The messages of {@code klicio}'s streams. */
  static Map<Long, Request> klicioRequests() {
    return Map.of(
        Terms.functorHeader("putt", 1), Request.TERM,
        Terms.functorHeader("puttq", 1), Request.TERM,
        Terms.functorHeader("putc", 1), Request.BYTE,
        Terms.functorHeader("fwrite", 1), Request.STRING,
        Terms.functorHeader("fflush", 1), Request.FLUSH,
        Terms.atom("nl"), Request.NEWLINE);
  }

  /** The messages of {@code io:outstream}. */
  static Map<Long, Request> outstreamRequests() {
    return Map.of(
        Terms.functorHeader("print", 1), Request.TERM,
        Terms.functorHeader("putc", 1), Request.BYTE,
        Terms.functorHeader("puts", 1), Request.STRING,
        Terms.atom("flush"), Request.FLUSH,
        Terms.atom("nl"), Request.NEWLINE);
  }
}
