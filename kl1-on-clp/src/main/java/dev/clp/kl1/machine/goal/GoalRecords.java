package dev.clp.kl1.machine.goal;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.mrb.Capabilities;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The layout of a goal record. Nothing here collects.
 *
 * <pre>
 * header, whose type tells the kind   link   context word   arguments...
 * </pre>
 *
 * <p>The link chains the record into a ready stack, the woken list or the waiters of a variable,
 * and into only one at a time. {@link ContextWords} has the form of the context word.
 */
public final class GoalRecords {
  private static final int LINK = 1;
  private static final int CONTEXT = 2;
  private static final int FIRST_ARGUMENT = 3;

  private final Memory memory;
  private final Store store;
  private final GoalKinds kinds;

  /** A new pointer to a record, all but its address. */
  private final long newGoal;

  public GoalRecords(Memory memory, Store store, GoalKinds kinds, Capabilities capabilities) {
    this.memory = memory;
    this.store = store;
    this.kinds = kinds;
    this.newGoal = capabilities.fresh(Words.termBlockPointer(memory.area(), 0));
  }

  static long header(int kindNumber, int arity) {
    return Terms.goalHeader(kindNumber, FIRST_ARGUMENT - 1 + arity);
  }

  /** The size of a kind's records. */
  public static int wordsOf(GoalKind kind) {
    return FIRST_ARGUMENT + kind.arity();
  }

  /** What stands between the header and the arguments of a new record. */
  public static long[] emptyFields() {
    return new long[] {Words.NIL, ContextWords.PLAIN_READY};
  }

  /** The address of a goal's first argument. */
  public static int firstArgument(long goal) {
    return Words.address(goal) + FIRST_ARGUMENT;
  }

  // The static accessors are for compiled code, which has the heap's array at hand.

  public static int kindNumberOf(long[] words, long goal) {
    return Terms.goalKindNumber(words[Words.address(goal)]);
  }

  /** Whether a term block is a goal that ends its chain and has this context word. */
  public static boolean isLoneGoal(long[] words, long block, long contextWord) {
    int address = Words.address(block);
    return Terms.isGoal(words[address])
        && words[address + LINK] == Words.NIL
        && words[address + CONTEXT] == contextWord;
  }

  public static void setContextWord(long[] words, long goal, long word) {
    words[Words.address(goal) + CONTEXT] = word;
  }

  /** As {@link #setLink}, where no barrier is needed: the node is young, or the link NIL. */
  static void initializeLink(long[] words, long node, long next) {
    words[Words.address(node) + LINK] = next;
  }

  /** Takes a goal off the front of its chain, and returns the rest. */
  static long unlink(long[] words, long goal) {
    long rest = words[Words.address(goal) + LINK];
    // The link of an old record may be a future reference, which would keep dead goals alive.
    words[Words.address(goal) + LINK] = Words.NIL;
    return rest;
  }

  long unlink(long goal) {
    return unlink(memory.words(), goal);
  }

  /** Makes a record in free words. The caller must fill in the arguments. */
  public long initialize(int address, GoalKind kind) {
    long[] words = memory.words();
    words[address] = kind.header();
    words[address + LINK] = Words.NIL;
    words[address + CONTEXT] = ContextWords.PLAIN_READY;
    return newGoal | address;
  }

  /** A new record, whose arguments are the first values of an array. */
  public long create(GoalKind kind, long contextWord, long[] arguments) {
    long goal = allocate(kind, contextWord);
    long[] words = memory.words();
    for (int i = 0; i < kind.arity(); i++) {
      words[firstArgument(goal) + i] = arguments[i];
    }
    return goal;
  }

  /** A new record, whose arguments are in the given registers. */
  public long create(GoalKind kind, long contextWord, long[] registers, int[] sources) {
    long goal = allocate(kind, contextWord);
    long[] words = memory.words();
    for (int i = 0; i < sources.length; i++) {
      words[firstArgument(goal) + i] = registers[sources[i]];
    }
    return goal;
  }

  /** A black pointer to the record at an address. */
  public long at(int address) {
    return Words.termBlockPointer(memory.area(), address);
  }

  /** Whether the cell at an address is a goal record. */
  public boolean isAt(int address) {
    long first = memory.words()[address];
    return Words.isTermHeader(first) && Terms.isGoal(first);
  }

  public int kindNumberOf(long goal) {
    return kindNumberOf(memory.words(), goal);
  }

  public GoalKind kindOf(long goal) {
    return kinds.get(kindNumberOf(goal));
  }

  /** Also that of any other block that stands in a chain, whose first field is its link. */
  public long link(long node) {
    return memory.words()[Words.address(node) + LINK];
  }

  public void setLink(long node, long next) {
    memory.storeAt(Words.address(node) + LINK, next);
  }

  public void initializeLink(long node, long next) {
    initializeLink(memory.words(), node, next);
  }

  public long contextWord(long goal) {
    return memory.words()[Words.address(goal) + CONTEXT];
  }

  public void setContextWord(long goal, long word) {
    setContextWord(memory.words(), goal, word);
  }

  /** The arguments in their own colours. They stay the goal's. */
  public long[] argumentsOf(long goal) {
    int first = firstArgument(goal);
    return Arrays.copyOfRange(memory.words(), first, first + kindOf(goal).arity());
  }

  /** Moves the arguments to the start of an array, and gives the record up. */
  public void unload(long goal, long[] arguments) {
    long[] words = memory.words();
    int arity = Layout.blockWords(words[Words.address(goal)]) - FIRST_ARGUMENT;
    for (int i = 0; i < arity; i++) {
      arguments[i] = words[firstArgument(goal) + i];
    }
    store.releaseGoal(goal);
  }

  public void blackenArguments(long goal) {
    long[] words = memory.words();
    for (int i = 0; i < kindOf(goal).arity(); i++) {
      words[firstArgument(goal) + i] = Words.black(words[firstArgument(goal) + i]);
    }
  }

  /** Leaves a record in its chain, but not waiting and with no terms. */
  public void empty(long goal) {
    int address = Words.address(goal);
    Arrays.fill(memory.words(), address + CONTEXT, address + wordsOf(kindOf(goal)), 0);
  }

  /** Visits every record in the heap, alive or not. */
  public void forEach(LongConsumer visitor) {
    long[] words = memory.words();
    for (int address = 0; address < memory.top(); address++) {
      if (isAt(address) && kindNumberOf(at(address)) < kinds.size()) {
        // The heap may hold the garbage of an earlier machine, whose kinds were others.
        if (kindOf(at(address)).header() == words[address]) {
          visitor.accept(at(address));
        }
      } else if (Layout.hasRawWords(words[address])) {
        address += Layout.rawWords(words[address]);
      }
    }
  }

  private long allocate(GoalKind kind, long contextWord) {
    long goal = store.newBlock(kind.header());
    initializeLink(goal, Words.NIL);
    setContextWord(goal, contextWord);
    return goal;
  }
}
