package dev.clp.kl1.emulator;

import static dev.clp.kl1.builtin.Arithmetic.wrap;
import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.ProgramFailure;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Store;
import dev.clp.kl1.machine.Unifier;
import dev.clp.kl1.writer.Messages;
import java.util.Map;

/**
 * Interprets KL1-B. Each instruction is a small method that returns the next one.
 *
 * <p>Nothing collects during a time slice, and a slice ends only between reductions, so the
 * registers are no roots and may hold stale words.
 */
public final class Emulator implements Engine {
  /** Stands for the next instruction when the time slice ends. */
  private static final Op STOP = new Op(Opcode.PROCEED, null);

  private final Machine machine;
  private final Store store;
  private final Scheduler scheduler;
  private final Unifier unifier;
  private final Builtins builtins;
  private final Op[] entries;
  private final GoalKind start;
  private final long[] registers;
  private final long[] builtinValues = new long[Builtins.MAX_VALUES];
  private long reductions;

  /** Loads a program that has an initial goal. */
  public Emulator(Machine machine, Program program, Map<PredicateId, GoalKind> library) {
    this.machine = machine;
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.unifier = machine.unifier();
    this.builtins = new Builtins(machine);
    Loader loader = new Loader(machine, builtins, library);
    this.entries = loader.load(program);
    this.registers = loader.newRegisterFile();
    this.start = loader.kindOf(Program.START);
  }

  /** Runs the initial goal until no goal is ready. May collect. */
  public void run() {
    scheduler.push(start, registers);
    machine.run(this);
  }

  public long reductions() {
    return reductions;
  }

  @Override
  public void runSlice() {
    long[] x = registers;
    Op op = entries[scheduler.pop(x)];
    while (op != STOP) {
      op =
          switch (op.opcode) {
            case SWITCH_ON_TERM -> switchOnTerm(op, x);
            case WAIT_LIST -> waitList(op, x);
            case WAIT_CONSTANT, WAIT_FUNCTOR, WAIT_VECTOR -> waitKey(op, x);
            case READ_LIST -> readList(op, x);
            case READ_ELEMENTS -> readElements(op, x);
            case IS_INTEGER -> isInteger(op, x);
            case EQUAL -> compare(op, x, x[op.first] == x[op.second]);
            case NOT_EQUAL -> compare(op, x, x[op.first] != x[op.second]);
            case LESS_THAN -> compare(op, x, x[op.first] < x[op.second]);
            case NOT_LESS_THAN -> compare(op, x, x[op.first] >= x[op.second]);
            case ADD -> compute(op, x, x[op.first] + x[op.second]);
            case SUBTRACT -> compute(op, x, x[op.first] - x[op.second]);
            case MULTIPLY -> compute(op, x, x[op.first] * x[op.second]);
            case DIVIDE -> divide(op, x);
            case MODULO -> modulo(op, x);
            case CALL_BUILTIN -> callBuiltin(op, x);
            case OTHERWISE -> scheduler.hasBlockers() ? suspend(op, x) : op.next;
            case SUSPEND -> suspend(op, x);
            case PUT_VALUE -> put(op, x, op.second, x[op.first]);
            case PUT_MARKED_VALUE -> putMarkedValue(op, x);
            case PUT_VARIABLE -> put(op, x, op.first, store.newVariable());
            case PUT_MARKED_VARIABLE -> put(op, x, op.first, Words.black(store.newVariable()));
            case PUT_LIST -> putList(op, x);
            case PUT_REUSED_LIST -> putReusedList(op, x);
            case PUT_VECTOR -> fill(op, x, op.first, store.newBlock(op.key));
            case PUT_REUSED_VECTOR -> fill(op, x, op.second, store.reuseBlock(x[op.first], op.key));
            case UNIFY -> unify(op, x);
            case ENQUEUE -> enqueue(op, x);
            case EXECUTE -> execute(op, x);
            case PROCEED -> proceed(op, x);
            case RUN_NATIVE -> runNative(op, x);
            default -> runRare(op, x);
          };
    }
  }

  /** The instructions that are kept out of the dispatch loop, to leave it small. */
  private Op runRare(Op op, long[] x) {
    switch (op.opcode) {
      case WAIT_VALUE -> {
        return unifier.areEqual(x[op.first], x[op.second]) ? op.next : op.alternative;
      }
      case MARK_ELEMENT -> store.markElement(x[op.first], (int) x[op.second]);
      case COLLECT_LIST, COLLECT_VECTOR -> machine.reclaimer().collectCell(x[op.first]);
      case COLLECT_VALUE -> machine.reclaimer().collectValue(x[op.first]);
      default -> {
        long term = tested(op, x);
        return hasType(op.opcode, term) ? op.next : reject(op, term);
      }
    }
    return op.next;
  }

  private boolean hasType(Opcode test, long term) {
    return switch (test) {
      case WAIT -> !Words.isVariable(term);
      case IS_ATOM -> Words.isSymbol(term);
      case IS_ATOMIC -> Words.isSymbol(term) || Words.isInteger(term);
      case IS_FLOAT -> store.isFloat(term);
      case IS_STRING -> store.isString(term);
      case IS_VECTOR -> store.isVector(term);
      default -> throw new IllegalStateException("The loader should have folded " + test);
    };
  }

  /** Dereferences in place the register that a test is about. */
  private long tested(Op op, long[] x) {
    long term = x[op.first];
    if (Words.isVariable(term)) {
      term = op.ownsFirst ? store.consume(term) : store.deref(term);
      x[op.first] = term;
    }
    return term;
  }

  private Op reject(Op op, long term) {
    if (Words.isVariable(term)) {
      scheduler.noteBlocker(term);
    }
    return op.alternative;
  }

  private Op switchOnTerm(Op op, long[] x) {
    long term = tested(op, x);
    if (Words.isCons(term)) {
      Op target = op.cases.onList;
      // Saves a dispatch in the commonest case.
      return target.opcode == Opcode.READ_LIST ? readList(target, x) : target;
    }
    return Words.isVariable(term) ? reject(op, term) : op.cases.select(store.key(term));
  }

  private Op waitList(Op op, long[] x) {
    long term = tested(op, x);
    return Words.isCons(term) ? op.next : reject(op, term);
  }

  private Op waitKey(Op op, long[] x) {
    long term = tested(op, x);
    return store.key(term) == op.key ? op.next : reject(op, term);
  }

  private Op isInteger(Op op, long[] x) {
    long term = tested(op, x);
    return Words.isInteger(term) ? op.next : reject(op, term);
  }

  private Op readList(Op op, long[] x) {
    long list = x[op.first];
    x[op.second] = store.head(list);
    x[op.third] = store.tail(list);
    return op.next;
  }

  private Op readElements(Op op, long[] x) {
    long block = x[op.first];
    int[] operands = op.registers;
    for (int i = 1; i < operands.length; i++) {
      x[operands[i]] = store.element(block, i - 1);
    }
    return op.next;
  }

  /** Finishes a comparison, given its result on the assumption that both words are integers. */
  private Op compare(Op op, long[] x, boolean holds) {
    if (Words.areIntegers(x[op.first], x[op.second])) {
      return holds ? op.next : op.alternative;
    }
    return compareIndirectly(op, x);
  }

  private Op compareIndirectly(Op op, long[] x) {
    if (dereferenceIntegers(op, x)) {
      return op;
    }
    builtins.blockComparison(x[op.first], x[op.second]);
    return op.alternative;
  }

  /** Finishes an operation, given its result on the assumption that both words are integers. */
  private Op compute(Op op, long[] x, long result) {
    if (Words.areIntegers(x[op.first], x[op.second])) {
      return put(op, x, op.third, wrap(result));
    }
    return dereferenceIntegers(op, x) ? op : callBuiltin(op, x);
  }

  /** Returns whether the instruction can simply be run again. */
  private boolean dereferenceIntegers(Op op, long[] x) {
    x[op.first] = store.deref(x[op.first]);
    x[op.second] = store.deref(x[op.second]);
    return Words.areIntegers(x[op.first], x[op.second]);
  }

  private Op divide(Op op, long[] x) {
    long divisor = x[op.second];
    return divisor == 0 ? callBuiltin(op, x) : compute(op, x, x[op.first] / divisor);
  }

  private Op modulo(Op op, long[] x) {
    long divisor = x[op.second];
    return divisor == 0 ? callBuiltin(op, x) : compute(op, x, x[op.first] % divisor);
  }

  private Op callBuiltin(Op op, long[] x) {
    long[] values = builtinValues;
    int[] operands = op.registers;
    for (int i = 0; i < op.builtin.inputs(); i++) {
      values[i] = x[operands[i]];
    }
    if (op.defers) {
      builtins.runInBody(op.builtin, op.kind, values);
    } else if (!builtins.runInGuard(op.builtin, values)) {
      return op.alternative;
    }
    // A guard's later instructions count on its inputs being dereferenced.
    for (int i = op.defers ? op.builtin.inputs() : 0; i < operands.length; i++) {
      x[operands[i]] = values[i];
    }
    return op.next;
  }

  private static Op put(Op op, long[] x, int register, long term) {
    x[register] = term;
    return op.next;
  }

  private static Op putMarkedValue(Op op, long[] x) {
    long black = Words.black(x[op.first]);
    x[op.first] = black;
    return put(op, x, op.second, black);
  }

  private Op putList(Op op, long[] x) {
    int[] elements = prepareElements(op, x);
    return putStructure(op, x, op.first, store.cons(x[elements[0]], x[elements[1]]));
  }

  private Op putReusedList(Op op, long[] x) {
    int[] elements = prepareElements(op, x);
    long list = store.reuseCons(x[op.first], x[elements[0]], x[elements[1]]);
    return putStructure(op, x, op.second, list);
  }

  private Op fill(Op op, long[] x, int register, long block) {
    int[] elements = prepareElements(op, x);
    for (int i = 0; i < elements.length; i++) {
      store.initialize(block, i, x[elements[i]]);
    }
    return putStructure(op, x, register, block);
  }

  private int[] prepareElements(Op op, long[] x) {
    if (op.newVariable != Op.NONE) {
      x[op.newVariable] = store.newVariable();
    }
    return op.registers;
  }

  private Op putStructure(Op op, long[] x, int register, long structure) {
    x[register] = structure;
    if (op.unification != null) {
      unify(op.unification, x);
    }
    return op.next;
  }

  private Op unify(Op op, long[] x) {
    if (!unifier.unify(x[op.first], x[op.second])) {
      throw new ProgramFailure(op.position, Messages.cannotUnify(store, x[op.first], x[op.second]));
    }
    return op.next;
  }

  private Op enqueue(Op op, long[] x) {
    scheduler.push(op.kind, x, prepareElements(op, x));
    return op.next;
  }

  private Op execute(Op op, long[] x) {
    int[] moves = op.registers;
    for (int i = 0; i < moves.length; i += 2) {
      x[moves[i + 1]] = x[moves[i]];
    }
    reductions += op.reductions;
    scheduler.forgetBlockers();
    if (scheduler.hasWoken() || machine.isSliceOver()) {
      scheduler.push(op.kind, x);
      return nextGoal(x);
    }
    return op.next;
  }

  private Op proceed(Op op, long[] x) {
    reductions += op.reductions;
    scheduler.forgetBlockers();
    return nextGoal(x);
  }

  private Op suspend(Op op, long[] x) {
    if (!scheduler.hasBlockers()) {
      throw noClauseMatches(op.kind, x);
    }
    scheduler.suspendOnBlockers(op.kind, x);
    return nextGoal(x);
  }

  private Op runNative(Op op, long[] x) {
    requireNonNull(op.kind.nativeCode()).run(op.kind, x);
    return nextGoal(x);
  }

  private Op nextGoal(long[] x) {
    scheduler.releaseWoken();
    return scheduler.hasReadyGoal() && !machine.isSliceOver() ? entries[scheduler.pop(x)] : STOP;
  }

  private ProgramFailure noClauseMatches(GoalKind kind, long[] x) {
    String indicator = kind.description().name();
    String name = indicator.substring(0, indicator.lastIndexOf('/'));
    String goal = Messages.goal(store, name, x, kind.arity());
    return new ProgramFailure(kind.description().position(), "no clause matches " + goal);
  }
}
