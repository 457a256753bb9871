package dev.clp.benchmarks.soak;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.Heap;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Root;
import dev.clp.Symbols;
import dev.clp.Term;
import dev.clp.TermFiles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * One thread's requests, on that thread's heap. Beside each structure stands a model in plain Java,
 * and a request throws if the two disagree.
 */
@ListFunction
final class Service {
  private static final int KEYS = 5000;
  private static final int ABSENT = -1;
  private static final int SESSIONS = 20;
  private static final int ATTACHMENT_BYTES = 50_000;

  /** A request that is still in progress: a name, and an attachment in a list. */
  private record Session(Root name, String text, Root attachment, byte stamp) {}

  private final SplittableRandom random;
  private final Path file;

  private final @Term long table = HashTables.make(Equivalence.EQUAL);
  private final int[] model = new int[KEYS];

  /** From each session's gensym to its stamp. */
  private final @Term long stamps = HashTables.make(Equivalence.EQ);

  private final Deque<Session> sessions = new ArrayDeque<>();

  // The change that the recursion has begun, which an overflow may or may not have let through.
  private int pendingKey;
  private int pendingValue;

  Service(long seed, Path file) {
    this.random = new SplittableRandom(seed);
    this.file = file;
    Arrays.fill(model, ABSENT);
  }

  void serve(Request request) {
    switch (request) {
      case TABLE -> useTable();
      case SESSION -> useSession();
      case FILE -> useFile();
      case OWN_HEAP -> useOwnHeap();
      case OVERFLOW -> overflow();
    }
  }

  private void useTable() {
    int key = random.nextInt(KEYS);
    require(valueAt(key) == model[key], "a table's value");
    model[key] = random.nextInt(4) == 0 ? ABSENT : random.nextInt(KEYS);
    store(key, model[key]);
  }

  private void useSession() {
    byte[] attachment = new byte[ATTACHMENT_BYTES];
    attachment[0] = (byte) random.nextInt();
    long name = Symbols.gensym("session");
    require(!HashTables.containsKey(stamps, name), "a gensym's being new");
    HashTables.put(stamps, name, attachment[0]);
    Root wrapped = Root.of(list(JavaValues.wrap(attachment)));
    sessions.add(new Session(Root.of(name), print(name), wrapped, attachment[0]));
    if (sessions.size() > SESSIONS) {
      end(sessions.remove());
    }
  }

  private void end(Session session) {
    long name = session.name().get();
    byte[] attachment = JavaValues.unwrap(car(session.attachment().get()), byte[].class);
    require(attachment[0] == session.stamp(), "a wrapped object");
    require(read(session.text()) == name, "a gensym's name");
    require(intValue(HashTables.get(stamps, name)) == session.stamp(), "a session's stamp");
    HashTables.remove(stamps, name);
  }

  private void useFile() {
    int number = random.nextInt();
    long output = TermFiles.openOutput(file);
    TermFiles.writeForm(output, list(symbol("entry"), number, string("text")));
    TermFiles.close(output);
    long input = TermFiles.openInput(file);
    String form = print(TermFiles.readForm(input));
    TermFiles.close(input);
    require(form.equals("(entry " + number + " \"text\")"), "a file's form");
  }

  private void useOwnHeap() {
    int length = random.nextInt(1000);
    try (Heap heap = Heap.create()) {
      require(heap.call(() -> Lists.length(Lists.range(0, length))) == length, "a heap's answer");
    }
  }

  private void overflow() {
    try {
      descend();
    } catch (StackOverflowError e) {
      int found = valueAt(pendingKey);
      require(found == model[pendingKey] || found == pendingValue, "an interrupted change");
      model[pendingKey] = found;
    }
    int present = 0;
    for (int key = 0; key < KEYS; key++) {
      require(valueAt(key) == model[key], "a table's value after an overflow");
      present += model[key] == ABSENT ? 0 : 1;
    }
    require(HashTables.size(table) == present, "a table's size");
    require(Lists.length(HashTables.keys(table)) == present, "a table's keys");
  }

  /** Changes the table in every frame, until the stack overflows. */
  @SuppressWarnings("InfiniteRecursion")
  private int descend() {
    int key = random.nextInt(KEYS);
    int value = random.nextBoolean() ? ABSENT : random.nextInt(KEYS);
    pendingKey = key;
    pendingValue = value;
    store(key, value);
    model[key] = value;
    return 1 + descend();
  }

  private void store(int key, int value) {
    if (value == ABSENT) {
      HashTables.remove(table, list(key));
    } else {
      HashTables.put(table, list(key), cons(value, NIL));
    }
  }

  private int valueAt(int key) {
    long value = HashTables.get(table, list(key));
    return value == NIL ? ABSENT : intValue(car(value));
  }

  private static void require(boolean agrees, String subject) {
    if (!agrees) {
      throw new IllegalStateException(subject + " disagrees with the model");
    }
  }
}
