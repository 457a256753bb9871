package dev.clp.kl1.builtin;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Utf8;
import dev.clp.kl1.writer.Messages;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where engines bring failures. One that a shoen's tag takes becomes its report, with the
 * information that PDSS's manual lays down: the method returns, and the engine goes on. Any other
 * is thrown, and ends the run. The terms that come with a failure are given up.
 */
public final class Failures {
  /** The first element of all information: the processor's number. */
  private static final long PROCESSOR = 0;

  /** Stands for the position of a wrong argument, which built-ins do not tell. */
  private static final long UNKNOWN_POSITION = 0;

  private final Machine machine;
  private final Store store;

  public Failures(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
  }

  /** Defines a goal in Java, whose {@link ProgramFailure}s are offered to the shoen. */
  public GoalKind define(int arity, GoalKind.Description description, NativeGoal code) {
    NativeGoal guarded =
        (kind, arguments) -> {
          try {
            code.run(kind, arguments);
          } catch (ProgramFailure failure) {
            libraryFails(kind, failure);
          }
        };
    return machine.scheduler().kinds().define(arity, description, guarded);
  }

  /** No clause of the running goal can ever match. */
  public void noClauseMatches(GoalKind kind, long[] arguments) {
    Shoen.Observer handler = handlerOf(Fault.REDUCTION_FAILURE);
    if (handler == null) {
      String goal = Messages.goal(store, kind, arguments);
      throw untaken(kind.description().position(), "no clause matches " + goal);
    }
    long code = Structures.code(store, requireNonNull(machine.predicates().idOf(kind)));
    long argumentVector = vector(Arrays.copyOf(arguments, kind.arity()));
    handler.exception(Fault.REDUCTION_FAILURE.code(), vector(PROCESSOR, code, argumentVector));
  }

  /** A unification in a clause's body has just failed. */
  public void cannotUnify(@Nullable Position position, long left, long right) {
    cannotUnify(position, "", left, right);
  }

  /** As the other, with words that begin the message. */
  public void cannotUnify(@Nullable Position position, String subject, long left, long right) {
    Shoen.Observer handler = handlerOf(Fault.UNIFICATION_FAILURE);
    if (handler == null) {
      throw untaken(position, subject + Messages.cannotUnify(store, left, right));
    }
    // Other parts of two structures may have gone to variables, and must not get a second path.
    long information =
        areAlikeOutside(store.deref(left), store.deref(right))
            ? vector(PROCESSOR, machine.unifier().leftMismatch(), machine.unifier().rightMismatch())
            : vector(PROCESSOR, left, right);
    handler.exception(Fault.UNIFICATION_FAILURE.code(), information);
  }

  /** A goal that is given as data cannot be made. */
  public void cannotCall(long code, long arguments, Fault fault, String problem) {
    Shoen.Observer handler = handlerOf(fault);
    if (handler == null) {
      String call = Messages.term(store, code) + " with " + Messages.term(store, arguments);
      throw untaken(null, "cannot call " + call + ": " + problem);
    }
    long information =
        isAboutCode(fault)
            ? vector(PROCESSOR, code, arguments)
            : operation(fault, Words.NIL, "apply", vector(code, arguments));
    handler.exception(fault.code(), information);
  }

  /** Offers an exception of the program's own, and throws if no shoen takes it. */
  public void raise(long tag, long type, long information) {
    Shoen.Observer handler = machine.scheduler().shoenTree().handlerOf(tag);
    if (handler == null) {
      String goal = Messages.goal(store, "raise", new long[] {tag, type, information}, 3);
      throw untaken(null, "no shoen takes " + goal);
    }
    handler.exception(Fault.RAISED_CODE, vector(PROCESSOR, type, information));
  }

  /** The values are the inputs, and then variables for the outputs. */
  void builtinRefuses(
      Operation builtin, GoalKind call, long[] values, Fault fault, String problem) {
    Shoen.Observer handler = handlerOf(fault);
    int inputs = builtin.writtenInputs();
    if (handler == null) {
      String goal = Messages.goal(store, builtin.mnemonic(), values, inputs);
      throw untaken(call.description().position(), goal + ": " + problem);
    }
    long[] arguments = Arrays.copyOf(values, inputs + builtin.outputs());
    System.arraycopy(values, builtin.inputs(), arguments, inputs, builtin.outputs());
    long caller =
        Structures.code(store, requireNonNull(machine.predicates().callOf(call)).caller().id());
    long information =
        isAboutCode(fault) && builtin.outputs() == 0
            ? vector(PROCESSOR, values[0], values[1])
            : operation(fault, caller, builtin.mnemonic(), vector(arguments));
    handler.exception(fault.code(), information);
  }

  /** Returns the stream that takes the place of the input. */
  long illegalMergerInput(long input) {
    Shoen.Observer handler = handlerOf(Fault.ILLEGAL_MERGER_INPUT);
    if (handler == null) {
      throw untaken(
          null, "a merger's input must be a list or a vector, not " + Messages.term(store, input));
    }
    long replacement = Words.black(store.newVariable());
    handler.exception(
        Fault.ILLEGAL_MERGER_INPUT.code(),
        vector(PROCESSOR, Words.NIL, Terms.atom("merge"), input, replacement));
    return replacement;
  }

  /** The goal may have used up its arguments, so the report has the message in their place. */
  private void libraryFails(GoalKind kind, ProgramFailure failure) {
    Fault fault = failure.fault();
    Shoen.Observer handler = fault == null ? null : handlerOf(fault);
    if (fault == null || handler == null) {
      throw failure;
    }
    long message = machine.byteBlocks().string(Utf8.encode(String.valueOf(failure.getMessage())));
    String name = kind.description().name();
    handler.exception(fault.code(), operation(fault, Words.NIL, name, vector(message)));
  }

  private long operation(Fault fault, long caller, String name, long arguments) {
    return fault == Fault.ILLEGAL_INPUT
        ? vector(PROCESSOR, caller, Terms.atom(name), UNKNOWN_POSITION, arguments)
        : vector(PROCESSOR, caller, Terms.atom(name), arguments);
  }

  private boolean areAlikeOutside(long left, long right) {
    return Words.isCons(left)
        ? Words.isCons(right)
        : Words.isTermBlock(left) && store.key(left) == store.key(right);
  }

  private Shoen.@Nullable Observer handlerOf(Fault fault) {
    return machine.scheduler().shoenTree().handlerOf(fault.tag());
  }

  private long vector(long... elements) {
    return Structures.vector(store, Arrays.stream(elements).map(Words::black).toArray());
  }

  private static boolean isAboutCode(Fault fault) {
    return fault == Fault.MODULE_NOT_FOUND || fault == Fault.PREDICATE_NOT_FOUND;
  }

  private static ProgramFailure untaken(@Nullable Position position, String message) {
    return new ProgramFailure(position, null, message);
  }
}
