package dev.clp.kl1.machine.gc;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.ClientCollection;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.WaitCensus;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import dev.clp.kl1.machine.term.Anchors;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds, in every collection, the waiting goals that no root reaches, and so nothing can wake. It
 * keeps them for the next time slice, where terms may be read and reports sent.
 *
 * <p>The marked goals are counted against the {@link WaitCensus}, and the region is searched only
 * if some are missing.
 */
public final class LostGoals implements ClientCollection.Watcher {
  private final Memory memory;

  private final GoalRecords records;
  private final WaitCensus census;
  private final Anchors anchors;
  private final WaitingGoals goals;
  private final KeptTerms variables = new KeptTerms();
  private final List<KeptTerms> kept = new ArrayList<>(List.of(variables));
  private boolean isRescuing;
  private boolean hasSeenWholeScope;
  private int searchedWords;

  public LostGoals(Memory memory, Anchors anchors, WaitingGoals goals) {

    this.memory = memory;

    this.records = goals.records();
    this.anchors = anchors;
    this.census = goals.census();
    this.goals = goals;
  }

  /** Says whether someone will empty {@link #variables}. If not, lost goals are simply freed. */
  public void setRescuing(boolean isRescuing) {
    this.isRescuing = isRescuing;
  }

  /** The variables that the lost goals wait for, some perhaps twice. */
  public KeptTerms variables() {
    return variables;
  }

  /** Makes a list for terms of lost goals that are still of interest. */
  public KeptTerms newKeptTerms() {
    KeptTerms terms = new KeptTerms();
    kept.add(terms);
    return terms;
  }

  /** The size of the region in which goals were last lost. */
  public int searchedWords() {
    return searchedWords;
  }

  /** Finds all lost goals now, at a time when none is ready or running. */
  public void search() {
    Reachable marks = new Reachable(memory);
    LongStack roots = memory.collector().client().roots(0);
    roots.push(anchors.table());
    for (int i = 0; i < roots.size(); i++) {
      marks.markFrom(roots.get(i));
    }
    rescue(0, marks);
  }

  @Override
  public void afterMarking(int base, ClientCollection.Marks marks) {
    long expected = census.countFrom(base);
    boolean mayHaveLost = isRescuing && !hasSeenWholeScope && expected != 0;
    if (mayHaveLost && countMarked(base, marks) != expected) {
      rescue(base, marks);
      markKeptTerms(marks);
      census.recount(base, countMarked(base, marks));
    } else {
      markKeptTerms(marks);
      census.recount(base, expected);
    }
  }

  @Override
  public long[][] keptTerms() {
    long[][] arrays = new long[kept.size()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = kept.get(i).array();
    }
    return arrays;
  }

  /** As {@link #afterMarking}, before a major collection, whose own marks then tell nothing new. */
  void afterCounting(int floor, ClientCollection.Marks marks) {
    hasSeenWholeScope = false;
    afterMarking(floor, marks);
    hasSeenWholeScope = true;
  }

  public void beginSlice() {
    hasSeenWholeScope = false;
    census.beginSlice(memory.top());
  }

  /** All the variables of a lost goal are unmarked, so it is enough to keep those. */
  private void rescue(int base, ClientCollection.Marks marks) {
    searchedWords = memory.top() - base;
    goals
        .variables()
        .forEachWatched(
            base,
            variable -> {
              if (!marks.isMarked(Words.address(variable))
                  && goals.anyWaiter(variable, goal -> isLost(goal, base, marks))) {
                variables.add(variable);
              }
            });
  }

  private boolean isLost(long goal, int base, ClientCollection.Marks marks) {
    int address = Words.address(goal);
    return address >= base && !marks.isMarked(address) && goals.mustBeWoken(goal);
  }

  private void markKeptTerms(ClientCollection.Marks marks) {
    for (long[] terms : keptTerms()) {
      for (long term : terms) {
        marks.markFrom(term);
      }
    }
  }

  private long countMarked(int base, ClientCollection.Marks marks) {
    long[] words = memory.words();
    long count = 0;
    for (int cell = marks.nextMarked(base); cell >= 0; ) {
      if (records.isAt(cell) && ContextWords.isWaiting(records.contextWord(records.at(cell)))) {
        count++;
      }
      cell = marks.nextMarked(cell + Layout.objectWords(words[cell]));
    }
    return count;
  }
}
