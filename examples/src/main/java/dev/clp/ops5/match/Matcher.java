package dev.clp.ops5.match;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.Rule;
import dev.clp.ops5.syntax.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the conflict set up to date. Like Miranker's TREAT it stores no partial joins, and like
 * LEAPS it puts off the matches that are unlikely to fire.
 *
 * <p>Invariant, once the changes have been matched: each member of the conflict set is on the
 * agenda, or is covered by a remainder that comes before it. The agenda may also hold copies, and
 * entries that have since lost an element or been blocked; they are dropped as they come up. A
 * fired instantiation returns only when a blocker is removed, which is OPS5's refraction.
 */
@ListFunction
public final class Matcher {
  private static final int MIN_SWEEP_SIZE = 256;

  private final WorkingMemory workingMemory;
  private final Agenda agenda = new Agenda();
  private final Join join = new Join(agenda);
  private final Map<String, Production> byName = new LinkedHashMap<>();

  /** By number, with null for those excised. */
  private final List<@Nullable Production> productions = new ArrayList<>();

  private long matchedTag;
  private int sweepSize = MIN_SWEEP_SIZE;

  public Matcher(WorkingMemory workingMemory) {
    this.workingMemory = workingMemory;
  }

  /** In the order of their definition. */
  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    for (Production production : byName.values()) {
      rules.add(production.rule);
    }
    return rules;
  }

  public Rule rule(String name) {
    Production production = byName.get(name);
    if (production == null) {
      throw new Fault("there is no rule " + name);
    }
    return production.rule;
  }

  public Rule ruleOf(@Term long instantiation) {
    return productionOf(instantiation).rule;
  }

  /** Adds a rule, in place of any of that name, and matches it with the elements there are. */
  public void define(Rule rule) {
    matchChanges();
    excise(rule.name);
    Production production = new Production(rule, productions.size(), workingMemory);
    productions.add(production);
    byName.put(rule.name, production);
    for (Trigger trigger : production.triggers) {
      trigger.memory.triggers.add(trigger);
      trigger.memory.negatedTriggers += trigger.condition.isNegated() ? 1 : 0;
    }
    if (production.mayMatch()) {
      for (Trigger trigger : production.positives) {
        matchAdded(trigger, 0);
      }
    }
  }

  /** Removes the rule of that name, if there is one. */
  public void excise(String name) {
    Production production = byName.remove(name);
    if (production == null) {
      return;
    }
    productions.set(production.number, null);
    for (Trigger trigger : production.triggers) {
      trigger.memory.triggers.remove(trigger);
      trigger.memory.negatedTriggers -= trigger.condition.isNegated() ? 1 : 0;
      if (trigger.memory.triggers.isEmpty()) {
        workingMemory.release(trigger.memory);
      }
    }
  }

  public Strategy strategy() {
    return join.strategy;
  }

  public void setStrategy(Strategy strategy) {
    long waiting = takeAll();
    join.strategy = strategy;
    for (long rest = waiting; rest != NIL; rest = cdr(rest)) {
      agenda.add(join.rekeyed(productionOf(car(rest)), car(rest)));
    }
  }

  /** Returns the whole conflict set, in the order in which it would fire. */
  public @Term long conflictSet() {
    long lastFirst = takeAll();
    putBack(lastFirst);
    return Lists.reverse(lastFirst);
  }

  /** Removes and returns the instantiation to fire, or {@code NIL} if there is none. */
  public @Term long takeNext() {
    matchChanges();
    for (long entry = agenda.take(); entry != NIL; entry = agenda.take()) {
      if (isObsolete(entry)) {
        continue;
      }
      Production production = productionOf(entry);
      if (Agenda.seedSlot(entry) != Agenda.COMPLETE) {
        join.fromRemainder(production, entry);
      } else if (!production.hasNegations() || !join.isBlocked(production, entry)) {
        return entry;
      }
    }
    return NIL;
  }

  private Production productionOf(@Term long entry) {
    return Objects.requireNonNull(productions.get(Agenda.production(entry)));
  }

  private @Term long takeAll() {
    long lastFirst = NIL;
    for (long entry = takeNext(); entry != NIL; entry = takeNext()) {
      lastFirst = cons(entry, lastFirst);
    }
    return lastFirst;
  }

  private void putBack(@Term long entries) {
    for (long rest = entries; rest != NIL; rest = cdr(rest)) {
      agenda.add(car(rest));
    }
  }

  private boolean isObsolete(@Term long entry) {
    return productions.get(Agenda.production(entry)) == null || Agenda.hasLostElement(entry);
  }

  private void matchChanges() {
    for (AlphaMemory memory = workingMemory.takeChanged();
        memory != null;
        memory = workingMemory.takeChanged()) {
      matchChangesOf(memory);
    }
    matchedTag = workingMemory.clock;
    if (agenda.size > sweepSize) {
      sweep();
    }
  }

  private void matchChangesOf(AlphaMemory memory) {
    long removals = memory.takeUnseenRemovals();
    for (int index = 0; index < memory.triggers.size(); index++) {
      Trigger trigger = memory.triggers.get(index);
      if (trigger.condition.isNegated()) {
        for (long rest = removals; rest != NIL && trigger.production.mayMatch(); rest = cdr(rest)) {
          join.fromRemoved(trigger, car(rest));
        }
      } else if (trigger.production.mayMatch()) {
        matchAdded(trigger, matchedTag);
      }
    }
  }

  private void matchAdded(Trigger trigger, long afterTag) {
    for (long cell = trigger.memory.newest(); cell != NIL; cell = Index.next(cell)) {
      long tag = Elements.tag(car(cell));
      if (tag <= afterTag) {
        return;
      }
      join.fromAdded(trigger, car(cell), tag);
    }
  }

  /** Drops the copies and obsolete entries that lie too deep ever to come up. */
  private void sweep() {
    long kept = NIL;
    for (long entry = agenda.take(); entry != NIL; entry = agenda.take()) {
      if (!isObsolete(entry)) {
        kept = cons(entry, kept);
      }
    }
    putBack(kept);
    sweepSize = MIN_SWEEP_SIZE + 4 * agenda.size;
  }
}
