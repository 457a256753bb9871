package dev.clp.diagnosis;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Chains backwards from the goal that the machine is faulty. A goal is {@code (faulty unit)},
 * {@code (reads sensor level)} or {@code (closed interlock)}, and a proof is a goal followed by the
 * proofs of its premises. It recurses as deep as the tree of units, which is logarithmic in their
 * number.
 */
@ListFunction
final class Diagnoser {
  private final KnowledgeBase knowledge;
  private final Plant plant;
  private int goalCount;

  Diagnoser(KnowledgeBase knowledge, Plant plant) {
    this.knowledge = knowledge;
    this.plant = plant;
  }

  /** Returns the units from the machine down to the broken part, or none if there is no proof. */
  List<Integer> diagnose() {
    List<Integer> chain = new ArrayList<>();
    long proof = prove(list(symbol("faulty"), KnowledgeBase.MACHINE));
    while (proof != NIL) {
      chain.add(intValue(Lists.second(car(proof))));
      proof = Lists.findIf(cdr(proof), premise -> car(car(premise)) == symbol("faulty"));
    }
    return chain;
  }

  int goalCount() {
    return goalCount;
  }

  /** Returns a proof, or {@code NIL}. */
  private @Term long prove(@Term long goal) {
    goalCount++;
    int subject = intValue(Lists.second(goal));
    if (car(goal) == symbol("faulty")) {
      return proveFaulty(goal, subject);
    }
    boolean holds =
        car(goal) == symbol("closed")
            ? plant.isClosed(subject)
            : mean(plant.samples(subject)) >= intValue(Lists.third(goal));
    return holds ? list(goal) : NIL;
  }

  private @Term long proveFaulty(@Term long goal, int number) {
    Unit unit = knowledge.unit(number);
    if (unit.rules() == NIL) {
      return plant.failsInspection(number) ? list(goal) : NIL;
    }
    long suspects = NIL;
    for (long rest = unit.rules(); rest != NIL; rest = cdr(rest)) {
      long proofs = proveAll(premises(car(rest)));
      suspects = cons(car(car(rest)), suspects);
      if (proofs != NIL) {
        unit.setFinding(cons(symbol("faulty"), suspects));
        return cons(goal, proofs);
      }
    }
    unit.setFinding(cons(symbol("sound"), suspects));
    return NIL;
  }

  private @Term long proveAll(@Term long goals) {
    long proofs = NIL;
    for (long rest = goals; rest != NIL; rest = cdr(rest)) {
      long proof = prove(car(rest));
      if (proof == NIL) {
        return NIL;
      }
      proofs = cons(proof, proofs);
    }
    return Lists.reverse(proofs);
  }

  /** The goals that a rule sets, the cheap ones first. */
  private static @Term long premises(@Term long rule) {
    long interlocks = Lists.map(Lists.nthCdr(rule, 3), each -> list(symbol("closed"), each));
    long reading = list(symbol("reads"), Lists.second(rule), Lists.third(rule));
    return Lists.append(interlocks, list(reading, list(symbol("faulty"), car(rule))));
  }

  private static int mean(@Term long samples) {
    return intValue(Numbers.sum(samples)) / Lists.length(samples);
  }
}
