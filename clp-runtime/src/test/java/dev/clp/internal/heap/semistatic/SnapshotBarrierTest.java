package dev.clp.internal.heap.semistatic;

import static dev.clp.internal.word.Words.NIL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Equivalence;
import dev.clp.Root;
import dev.clp.Term;
import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.HashTablesOps;
import dev.clp.internal.ops.Scopes;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The attack on any incremental marker: move the only reference to a cell from a place that has not
 * been scanned to one that will not be. It is tried from every kind of place, after every number of
 * steps.
 */
@RawWords
class SnapshotBarrierTest {
  private static final int PADDING = 40;

  enum Place {
    SEMI_STATIC_CONS,
    SEMI_STATIC_VECTOR,
    DYNAMIC_CONS,
    DYNAMIC_CONS_THAT_IS_FREED,
    TEMPORARY_CONS,
    TEMPORARY_CONS_THAT_IS_REUSED,
    FIELD_SET_TO_A_CONSTANT,
    FIELD_SET_TO_ANOTHER_CELL,
    FIELD_OF_A_HOLDER_THAT_DIES,
    ROOT,
    SHADOW_STACK,
    DEEP_SHADOW_STACK,
    TABLE_VALUE_THAT_IS_REPLACED,
    TABLE_KEY_THAT_IS_REMOVED,
    TABLE_THAT_IS_CLEARED,
    LIBRARY_ROOT
  }

  static final class Holder {
    @Term long term;
  }

  /** Lives here only so that it is not collected early. */
  private Holder holder;

  @ParameterizedTest
  @EnumSource(Place.class)
  void aCellMovedOutOfAPlaceSurvivesTheCycleAndNoMore(Place place) {
    boolean markingWasOver = false;
    for (int steps = 0;
        !markingWasOver;
        steps += place == Place.FIELD_OF_A_HOLDER_THAT_DIES ? 30 : 1) {
      MarkerRig rig = MarkerRig.handStepped();
      int stepsBeforeTheMove = steps;
      Supplier<Boolean> attack = () -> attack(rig, place, stepsBeforeTheMove);
      markingWasOver = Heaps.call(rig.memory, attack);
    }
  }

  private boolean attack(MarkerRig rig, Place place, int steps) {
    long victim = rig.list(3, NIL);
    long work = rig.list(PADDING, NIL);
    Runnable drop = hide(rig, place, victim, work);
    rig.start(work);
    for (int step = 0; step < steps; step++) {
      rig.marker.step(1);
    }
    boolean markingWasOver = !rig.marker.isMarking();
    long neverScanned = rig.area.cons(victim, NIL);
    drop.run();
    rig.marker.finish();

    assertThat(rig.isGarbage(victim)).as("after %d steps", steps).isFalse();
    assertThat(rig.isGarbage(rig.last(victim))).isFalse();
    assertThat(rig.isGarbage(neverScanned)).isFalse();
    rig.memory.collector().verify();
    // A field's entry remembers its last term for one more cycle.
    rig.wholeCycle(work);
    rig.wholeCycle(work);
    assertThat(rig.isGarbage(victim)).isTrue();
    return markingWasOver;
  }

  /** Puts the only reference to the victim in the place, and returns how to take it out. */
  private Runnable hide(MarkerRig rig, Place place, long victim, long work) {
    Memory memory = rig.memory;
    switch (place) {
      case SEMI_STATIC_CONS -> {
        long cell = rig.last(work);
        memory.store(cell, 0, victim);
        return () -> memory.store(cell, 0, NIL);
      }
      case SEMI_STATIC_VECTOR -> {
        long vector = rig.area.block(Words.termHeader(Words.VECTOR_TYPE, 100));
        memory.store(work, 0, vector);
        memory.store(vector, 100, victim);
        return () -> memory.store(vector, 100, NIL);
      }
      case DYNAMIC_CONS -> {
        long cell = memory.cons(victim, NIL);
        return () -> memory.store(cell, 0, NIL);
      }
      case DYNAMIC_CONS_THAT_IS_FREED -> {
        memory.cons(victim, NIL);
        return () -> memory.collector().major(new long[0][]);
      }
      case TEMPORARY_CONS -> {
        long cell = memory.temporary().cons(victim, NIL);
        return () -> memory.store(cell, 0, NIL);
      }
      case TEMPORARY_CONS_THAT_IS_REUSED -> {
        memory.temporary().cons(victim, NIL);
        return () -> {
          for (int cell = 0; cell < memory.temporary().capacityCells(); cell++) {
            memory.temporary().cons(0, 0);
          }
        };
      }
      case ROOT -> {
        Root root = Root.of(victim);
        return () -> root.set(work);
      }
      case SHADOW_STACK -> {
        memory.hold(victim);
        return memory::releaseHeld;
      }
      case DEEP_SHADOW_STACK -> {
        for (int height = 0; height < 400; height++) {
          Scopes.keep(height == 1 ? victim : work, memory);
        }
        return () -> {
          memory.heldCount = 0;
          Scopes.keep(work, work, memory);
        };
      }
      case TABLE_VALUE_THAT_IS_REPLACED -> {
        long table = tableWith(1, victim, rig, work);
        return () -> HashTablesOps.put(table, 1, NIL, memory);
      }
      case TABLE_KEY_THAT_IS_REMOVED -> {
        long table = tableWith(victim, 1, rig, work);
        return () -> HashTablesOps.remove(table, victim, memory);
      }
      case TABLE_THAT_IS_CLEARED -> {
        long table = tableWith(1, victim, rig, work);
        return () -> HashTablesOps.clear(table, memory);
      }
      case LIBRARY_ROOT -> {
        memory.roots().library.set(victim);
        return () -> memory.roots().library.set(NIL);
      }
      default -> {
        holder = new Holder();
        holder.term = victim;
        return () -> dropField(place, work);
      }
    }
  }

  private static long tableWith(long key, long value, MarkerRig rig, long work) {
    long table = HashTablesOps.make(Equivalence.EQ, rig.memory);
    for (int other = -PADDING; other < 0; other++) {
      HashTablesOps.put(table, other, other, rig.memory);
    }
    HashTablesOps.put(table, key, value, rig.memory);
    rig.memory.store(rig.last(work), 0, table);
    return table;
  }

  private void dropField(Place place, long other) {
    if (place == Place.FIELD_SET_TO_A_CONSTANT) {
      holder.term = NIL;
    } else if (place == Place.FIELD_SET_TO_ANOTHER_CELL) {
      holder.term = other;
    } else {
      holder = null;
      System.gc();
    }
  }
}
