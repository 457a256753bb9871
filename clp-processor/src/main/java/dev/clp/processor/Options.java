package dev.clp.processor;

import dev.clp.processor.weave.model.Optimisation;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The processor's {@code -A} options. Those under {@code clp.diagnostic} are for looking into the
 * weaver, and any release may change them.
 *
 * @param planned the classes whose plans are printed, by binary name
 */
record Options(Set<Optimisation> disabled, List<String> planned) {
  static final String PASS_HEAP = "clp.passHeap";
  static final String DISABLE = "clp.diagnostic.disable";
  static final String PRINT_PLAN = "clp.diagnostic.printPlan";

  private static final String ALL = "all";

  /** Throws {@link IllegalArgumentException}, with a message for the user, on an unknown name. */
  static Options parse(Map<String, String> options) {
    Set<Optimisation> disabled = EnumSet.noneOf(Optimisation.class);
    for (String name : namesIn(options, DISABLE)) {
      disabled.addAll(name.equals(ALL) ? List.of(Optimisation.values()) : List.of(named(name)));
    }
    if ("false".equals(options.get(PASS_HEAP))) {
      disabled.add(Optimisation.PASS_HEAP);
    }
    return new Options(disabled, namesIn(options, PRINT_PLAN));
  }

  boolean printsPlanOf(String internalName) {
    return planned.contains(ALL) || planned.contains(internalName.replace('/', '.'));
  }

  /** An option with no value stands for all. */
  private static List<String> namesIn(Map<String, String> options, String option) {
    if (!options.containsKey(option)) {
      return List.of();
    }
    String value = options.get(option);
    return value == null ? List.of(ALL) : List.of(value.split(",", -1));
  }

  private static Optimisation named(String name) {
    Map<String, Optimisation> byName = new LinkedHashMap<>();
    for (Optimisation optimisation : Optimisation.values()) {
      byName.put(optimisation.optionName(), optimisation);
    }
    Optimisation found = byName.get(name);
    if (found == null) {
      throw new IllegalArgumentException(
          "-A%s takes %s or some of %s, not \"%s\"."
              .formatted(DISABLE, ALL, String.join(", ", byName.keySet()), name));
    }
    return found;
  }
}
