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

/** {@code klicio:klicio(Requests)}: answers each request for a stream with {@code normal(S)}. */
final class Klicio implements NativeGoal {
  private final long stdoutHeader = Terms.functorHeader("stdout", 1);
  private final long stderrHeader = Terms.functorHeader("stderr", 1);
  private final long normalHeader = Terms.functorHeader("normal", 1);

  private final Machine machine;
  private final Store store;
  private final OutputProcess stdout;
  private final OutputProcess stderr;

  Klicio(Machine machine, OutputPort out, OutputPort err) {
    this.machine = machine;
    this.store = machine.store();
    this.stdout = process(machine, "klicio's stdout stream", out);
    this.stderr = process(machine, "klicio's stderr stream", err);
  }

  @Override
  public void run(GoalKind kind, long[] arguments) {
    long requests = store.consume(arguments[0]);
    arguments[0] = requests;
    if (requests == Words.NIL) {
      return;
    }
    long request = Words.isCons(requests) ? store.deref(store.head(requests)) : requests;
    if (Words.isVariable(request)) {
      machine.scheduler().suspend(kind, arguments, request);
      return;
    }
    if (!Words.isCons(requests)) {
      throw failure("needs a list of requests, not", requests);
    }
    answer(request);
    arguments[0] = store.tail(requests);
    machine.scheduler().pause(kind, arguments);
  }

  private void answer(long request) {
    long key = store.key(request);
    if (key != stdoutHeader && key != stderrHeader) {
      throw failure("supports only stdout(R) and stderr(R), not", request);
    }
    long stream = store.newVariable();
    long result = store.newBlock(normalHeader);
    store.initialize(result, 0, stream);
    if (!machine.unifier().unify(store.element(request, 0), result)) {
      throw failure("cannot give the result normal(_) to", request);
    }
    OutputProcess process = key == stdoutHeader ? stdout : stderr;
    process.start(stream);
  }

  private ProgramFailure failure(String complaint, long term) {
    return new ProgramFailure("klicio " + complaint + " " + Messages.term(store, term));
  }

  private static OutputProcess process(Machine machine, String name, OutputPort port) {
    return new OutputProcess(
        machine, name, port, TermWriter.Style.READABLE, OutputProcess.klicioRequests());
  }
}
