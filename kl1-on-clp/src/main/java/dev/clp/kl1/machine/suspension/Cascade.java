package dev.clp.kl1.machine.suspension;

import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.Relay;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import java.util.Arrays;

/**
 * Carries one finding of the {@link EagerRules} on. A goal that waits for ever will bind nothing,
 * so its white paths are given up too, and they may be the last to other variables.
 */
final class Cascade {
  private final Store store;
  private final WaitingGoals goals;
  private final EagerRules rules;
  private final LongStack variables = new LongStack();
  private final LongStack pending = new LongStack();

  /** Those variables and their goals, in black. */
  private final LongMap found = new LongMap();

  Cascade(Store store, WaitingGoals goals, EagerRules rules) {
    this.store = store;
    this.goals = goals;
    this.rules = rules;
  }

  /** The given variables, which nothing can bind, and all others that this shows to be so. */
  long[] from(long[] first) {
    for (long variable : first) {
      add(variable);
    }
    for (int i = 0; i < variables.size(); i++) {
      goals.forEachWaiter(variables.get(i), this::abandon);
    }
    long[] all = new long[variables.size()];
    Arrays.setAll(all, variables::get);
    return all;
  }

  private void add(long variable) {
    if (found.put(Words.black(variable), 0)) {
      variables.push(variable);
    }
  }

  private void abandon(long goal) {
    if (!found.put(Words.black(goal), 0)) {
      return;
    }
    long[] arguments = goals.argumentsOf(goal);
    Relay relay = goals.relayOf(goal);
    if (relay != null && relay.isLastInput(arguments)) {
      giveUp(relay.output(arguments));
    } else if (goals.mustBeWoken(goal)) {
      Arrays.stream(arguments).forEach(this::giveUp);
    }
  }

  private void giveUp(long root) {
    pending.push(root);
    while (!pending.isEmpty()) {
      long term = store.deref(pending.pop());
      if (!Words.isPointer(term) || !Words.isWhite(term)) {
        continue;
      }
      if (Words.isVariable(term)) {
        if (rules.giveUp(term)) {
          add(term);
        }
      } else if (Words.isCons(term)) {
        pending.push(store.tail(term));
        pending.push(store.head(term));
      } else if (Words.isTermBlock(term) && Terms.isData(store.header(term))) {
        for (int i = store.length(term) - 1; i >= 0; i--) {
          pending.push(store.element(term, i));
        }
      }
    }
  }
}
