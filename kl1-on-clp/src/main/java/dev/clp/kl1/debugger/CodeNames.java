package dev.clp.kl1.debugger;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.syntax.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the modules and predicates that a command names. */
final class CodeNames {
  private final Set<PredicateId> predicates = new LinkedHashSet<>();

  CodeNames(List<GoalKind> kinds, Owners owners) {
    kinds.forEach(kind -> owners.of(kind).ifPresent(predicates::add));
  }

  List<String> modules(List<String> words) throws CommandError {
    List<String> modules = new ArrayList<>();
    for (String word : words) {
      modules.add(
          predicates.stream()
              .map(PredicateId::module)
              .filter(module -> word.equals(module) || word.equals(Spelling.atom(module)))
              .findAny()
              .orElseThrow(() -> new CommandError("the program has no module " + word)));
    }
    return modules;
  }

  /** A word without its module or arity stands for all that fit. */
  List<PredicateId> predicates(List<String> words) throws CommandError {
    List<PredicateId> found = new ArrayList<>();
    for (String word : words) {
      if (!found.addAll(predicates.stream().filter(id -> spellings(id).contains(word)).toList())) {
        throw new CommandError("the program has no predicate " + word);
      }
    }
    return found;
  }

  List<String> completions() {
    List<String> words = new ArrayList<>();
    for (PredicateId id : predicates) {
      words.addAll(List.of(Spelling.atom(id.module()), Spelling.atom(id.name()), id.toString()));
    }
    return words;
  }

  private static List<String> spellings(PredicateId id) {
    String name = Spelling.atom(id.name());
    String qualified = Spelling.atom(id.module()) + ":" + name;
    return List.of(name, name + "/" + id.arity(), qualified, id.toString());
  }
}
