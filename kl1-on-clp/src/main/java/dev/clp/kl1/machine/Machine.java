package dev.clp.kl1.machine;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.heap.Memory;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.machine.gc.LostGoals;
import dev.clp.kl1.machine.gc.MrbChecker;
import dev.clp.kl1.machine.gc.Reclaimer;
import dev.clp.kl1.machine.gc.Whitener;
import dev.clp.kl1.machine.goal.Predicates;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Reductions;
import dev.clp.kl1.machine.mrb.Capabilities;
import dev.clp.kl1.machine.mrb.Cells;
import dev.clp.kl1.machine.mrb.Ledger;
import dev.clp.kl1.machine.mrb.MrbSettings;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Store;
import org.jspecify.annotations.Nullable;

/** The state of one KL1 computation on the calling thread's heap. One thread owns it. */
public final class Machine {
  private final Memory memory = Memory.current();
  private final MrbSettings settings;
  private final Capabilities capabilities;
  private final Cells cells;
  private final Store store;
  private final Scheduler scheduler;

  private final LostGoals lostGoals;

  private final Unifier unifier;
  private final Reclaimer reclaimer;
  private final Whitener whitener;
  private final MrbChecker checker;
  private final SliceBounds sliceBounds;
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
    this.capabilities = Capabilities.of(settings, memory.isStressed());
    this.cells = new Cells(memory, capabilities);
    this.store = new Store(memory, cells, capabilities);
    this.byteBlocks = new ByteBlocks(memory, store);
    this.scheduler = Scheduler.of(memory, store, capabilities, reductions);
    this.unifier = new Unifier(store, scheduler);
    this.reclaimer = new Reclaimer(memory, store.variables(), cells, scheduler.eagerRules());
    this.lostGoals = new LostGoals(memory, scheduler.anchors(), scheduler.waitingGoals());
    this.whitener =
        new Whitener(
            memory,
            store,
            scheduler.records(),
            scheduler.contexts(),
            capabilities,
            lostGoals,
            scheduler.eagerRules());
    this.sliceBounds = new SliceBounds(memory, capabilities.checks());
    this.checker = new MrbChecker(memory, capabilities.recycles());
    this.sliceRunner =
        new SliceRunner(memory, cells, scheduler, whitener, lostGoals, sliceBounds, checker);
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

  public Capabilities capabilities() {
    return capabilities;
  }

  /** The measurements, if the settings ask for them. */
  public @Nullable Ledger ledger() {
    return cells.ledger();
  }

  public Whitener whitener() {
    return whitener;
  }

  /** How often the checking mode has examined the heap. */
  public long mrbChecks() {
    return checker.checks();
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

  public LostGoals lostGoals() {
    return lostGoals;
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
    return sliceBounds.wantsPause();
  }

  /** Whether a goal in Java that can go on for long should pause now. */
  public boolean wantsPause() {
    // Under a random schedule its turn must not depend on where the time slice ends.
    ReadyGoals ready = scheduler.ready();
    return (ready.isManaged() || store.sharedWords().isShared()) && ready.isInterrupted();
  }

  /** How many words of the heap are in use, by live data or not. */
  public int heapWords() {
    return memory.wordsInUse();
  }

  /** Runs the ready goals, and all that they lead to, until none is ready. May collect. */
  public void run(Engine engine) {
    run(engine, () -> {});
  }

  /** The same, with an action to run between slices whenever one is cut short. */
  public void run(Engine engine, Runnable interlude) {
    new TimeSlices(scheduler, () -> supervisor.runSlice(engine), sliceBounds, sliceRunner)
        .runAll(interlude);
  }

  public SliceBounds sliceBounds() {
    return sliceBounds;
  }

  public SliceRunner sliceRunner() {
    return sliceRunner;
  }
}
