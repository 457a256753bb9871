package dev.clp.kl1.machine;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.heap.Memory;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.io.Host;
import org.jspecify.annotations.Nullable;

/** The state of one KL1 computation on the calling thread's heap. One thread owns it. */
public final class Machine {
  private final Memory memory = Memory.current();
  private final MrbSettings settings;
  private final @Nullable Ledger ledger;
  private final Store store;
  private final Scheduler scheduler;
  private final WaitingGoals waitingGoals;
  private final LostGoals lostGoals;
  private final @Nullable EagerRules eagerRules;
  private final Unifier unifier;
  private final Reclaimer reclaimer;
  private final Whitener whitener;
  private final SliceLength sliceLength;
  private final SliceRunner sliceRunner;

  private final ByteBlocks byteBlocks;
  private final Predicates predicates = new Predicates();
  private final Reductions reductions = new Reductions();
  private Supervisor supervisor = Engine::runSlice;
  private @Nullable Program program;
  private @Nullable Host host;

  public Machine() {
    this(MrbSettings.DEFAULT);
  }

  public Machine(MrbSettings settings) {
    this.settings = settings;
    this.ledger = settings.counts() ? new Ledger() : null;
    Cells cells = new Cells(memory, settings, ledger);
    this.store = new Store(memory, cells, settings.mode());
    this.byteBlocks = new ByteBlocks(memory, store);
    this.scheduler = new Scheduler(memory, store, reductions);
    this.waitingGoals = new WaitingGoals(memory, scheduler);
    this.lostGoals = new LostGoals(memory, scheduler, waitingGoals);
    this.eagerRules =
        cells.recycles() ? new EagerRules(memory, store, scheduler, waitingGoals) : null;
    if (eagerRules != null) {
      scheduler.apply(eagerRules);
    }
    this.unifier = new Unifier(memory, store, scheduler, eagerRules);
    this.reclaimer = new Reclaimer(memory, store, cells, eagerRules);
    this.whitener = new Whitener(memory, store, scheduler, settings.mode(), lostGoals, eagerRules);
    this.sliceLength = new SliceLength(memory, settings.checks());
    this.sliceRunner = new SliceRunner(memory, cells, scheduler, whitener, lostGoals, sliceLength);
  }

  /** Tells the built-ins what program runs, and where its console is. */
  public void attach(Program program, Host host) {
    this.program = program;
    this.host = host;
    store.setDialect(program.dialect());
  }

  public Program program() {
    return requireNonNull(program);
  }

  public Host host() {
    return requireNonNull(host);
  }

  public MrbSettings settings() {
    return settings;
  }

  public MrbMode mrbMode() {
    return settings.mode();
  }

  /** The measurements, if the settings ask for them. */
  public @Nullable Ledger ledger() {
    return ledger;
  }

  public Whitener whitener() {
    return whitener;
  }

  /** How often the checking mode has examined the heap. */
  public long mrbChecks() {
    return sliceRunner.checks();
  }

  public Reductions reductions() {
    return reductions;
  }

  public Predicates predicates() {
    return predicates;
  }

  public ByteBlocks byteBlocks() {
    return byteBlocks;
  }

  public void setSupervisor(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  public Store store() {
    return store;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  public WaitingGoals waitingGoals() {
    return waitingGoals;
  }

  public LostGoals lostGoals() {
    return lostGoals;
  }

  /** The rules that find a deadlock as it arises, if the MRB mode has them. */
  public @Nullable EagerRules eagerRules() {
    return eagerRules;
  }

  public Unifier unifier() {
    return unifier;
  }

  public Reclaimer reclaimer() {
    return reclaimer;
  }

  /**
   * Whether the time slice has allocated enough to be worth compacting. In stress mode it always
   * has, so whoever asks must have made some progress first.
   */
  public boolean isSliceOver() {
    return sliceLength.wantsPause();
  }

  /** The heap's top from which {@link #isSliceOver} holds. */
  public long sliceEnd() {
    return sliceLength.pauseAt();
  }

  /** About how many words the slice will allocate at a stretch; 0 if it is over at once. */
  public int plannedSliceWords() {
    return sliceLength.plannedWords();
  }

  /** Has the whole heap collected after the current reduction. */
  public void requestCollection() {
    sliceLength.requestCollection();
  }

  /** How many words of the heap are in use, by live data or not. */
  public int heapWords() {
    return memory.wordsInUse();
  }

  /** Runs the ready goals, and all that they lead to, until none is ready. May collect. */
  public void run(Engine engine) {
    run(engine, () -> {});
  }

  /** The same, with an action to run between slices whenever {@link Membership} asks for it. */
  public void run(Engine engine, Runnable interlude) {
    new TimeSlices(scheduler, () -> supervisor.runSlice(engine), sliceLength, sliceRunner)
        .runAll(interlude);
  }

  Memory memory() {
    return memory;
  }

  SliceLength sliceLength() {
    return sliceLength;
  }

  SliceRunner sliceRunner() {
    return sliceRunner;
  }
}
