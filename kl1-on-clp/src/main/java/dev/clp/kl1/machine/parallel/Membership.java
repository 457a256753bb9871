package dev.clp.kl1.machine.parallel;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.ClientCollection;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Router;
import dev.clp.kl1.machine.suspension.Suspensions;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.SharedWords;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A machine as one of several that share a heap. The first has the heap to itself at times, and
 * then runs just as a lone machine does. The others hold no term then: their goals are in the mail.
 *
 * <p>Each machine counts its own suspensions, and goals are woken where they were not suspended. So
 * only the sums mean anything, and the first machine takes over the others' counts before it reads
 * them.
 */
public final class Membership {
  // The roots while the heap is shared.
  private static final int ANCHORS = 0;
  private static final int READY_STACK = 1;
  private static final int MAIL = 2;

  private final ClientCollection collection;
  private final Machine machine;
  private final SharedWords shared;
  private final Scheduler scheduler;
  private final Suspensions suspensions;
  private final Migration migration;
  private final long[] roots = {Words.NIL, Words.NIL, Words.NIL};

  /** Where the first machine keeps the mail. */
  private int mailSlot = Anchors.NO_SLOT;

  /**
   * Joins a machine of the calling thread's heap, all of whose kinds of goal have been defined, to
   * the others. The first machine must then {@link #openMail}.
   *
   * @param onMail is told the node whose box this machine has put the first goal in
   */
  public Membership(Machine machine, Migration.Node node, IntConsumer onMail) {
    this.collection = Memory.current().collector().client();
    this.machine = machine;
    this.shared = machine.store().sharedWords();
    this.scheduler = machine.scheduler();
    this.suspensions = scheduler.suspensions();
    this.migration =
        new Migration(
            node, scheduler, new Mailboxes(shared, scheduler.records(), this::mail, onMail));
    suspensions.connect(migration, node.isPlaced() ? node.number() : Router.HOME);
    scheduler.ready().setOnPause(machine.sliceBounds()::pause);
  }

  public Migration migration() {
    return migration;
  }

  /** Makes the boxes of all nodes. For the first machine, where it may allocate. */
  public void openMail() {
    mailSlot =
        scheduler.anchors().hold(Mailboxes.newRecord(machine.store(), migration.nodeCount()));
  }

  /** The array that holds all this machine's terms between {@link #saveRoots} and its opposite. */
  public long[] roots() {
    return roots;
  }

  public void saveRoots() {
    roots[ANCHORS] = scheduler.anchors().table();
    roots[READY_STACK] = scheduler.ready().top();
  }

  public void restoreRoots() {
    scheduler.anchors().setTable(roots[ANCHORS]);
    scheduler.ready().setTop(roots[READY_STACK]);
  }

  /** From now on this machine reckons with the others. To be called while none runs. */
  public void beginSharing(Membership first) {
    roots[MAIL] = first.scheduler.anchors().get(first.mailSlot);
    saveRoots();
    scheduler.ready().batchWakes();
    shared.setShared(true);
    scheduler.census().mergeStretches();
  }

  /** To be called while no machine runs. */
  public void endSharing() {
    shared.setShared(false);
    if (mailSlot == Anchors.NO_SLOT) {
      scheduler.anchors().clear();
    } else {
      collection.setPass(machine.whitener());
    }
  }

  /** Has the running slice end after a few more reductions. Any thread may ask. */
  public void requestPause() {
    scheduler.ready().requestPause();
  }

  /** The caller must then look for everything that a pause is ever requested for. */
  public void forgetPause() {
    scheduler.ready().forgetPause();
  }

  /** Takes KL1's part in the shared heap's collections, until the sharing ends. */
  public void superviseCollections(List<Membership> others) {
    collection.setPass(
        (floor, allRoots) -> {
          takeOverCounts(others);
          // All workers are stopped, so chains of variables may be shortened.
          shared.setShared(false);
          try {
            machine.sliceRunner().checkAndWhiten(floor, allRoots);
          } finally {
            shared.setShared(true);
          }
        });
  }

  /** To be called while no machine runs. */
  public void takeOverCounts(List<Membership> others) {
    List<GoalKind> kinds = scheduler.kinds();
    for (Membership other : others) {
      for (GoalKind kind : other.scheduler.kinds()) {
        kinds.get(kind.number()).countWaiting(kind.waiting());
        kind.countWaiting(-kind.waiting());
      }
      suspensions.takeOverCount(other.suspensions);
      scheduler.census().takeOver(other.scheduler.census());
    }
    scheduler.census().endSlice(suspensions.count());
    scheduler.census().mergeStretches();
  }

  /** Between goals, counts reductions that other machines have made, outside all shoen. */
  public void addReductions(long count) {
    scheduler.shoenTree().enterRoot();
    machine.reductions().add(count);
  }

  private long mail() {
    return shared.isShared() ? roots[MAIL] : scheduler.anchors().get(mailSlot);
  }
}
