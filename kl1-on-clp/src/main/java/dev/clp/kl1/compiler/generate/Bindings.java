package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.syntax.Node.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The references of one clause, and the variables that name them. */
final class Bindings {
  private final List<Binding> all = new ArrayList<>();
  private final Map<String, Binding> byName = new HashMap<>();

  Binding create(Register register) {
    Binding binding = new Binding(register, null);
    all.add(binding);
    return binding;
  }

  Binding createElement(Register register, Binding structure, Operand.Value index) {
    Binding element = new Binding(register, new Binding.Origin(structure, index));
    structure.elements.add(element);
    all.add(element);
    return element;
  }

  /** Every binding, each structure before its elements. */
  List<Binding> all() {
    return all;
  }

  /** For each register that holds a variable, one of its names. */
  Map<Register, String> names() {
    Map<Register, String> names = new HashMap<>();
    byName.forEach((name, binding) -> names.putIfAbsent(binding.register, name));
    return names;
  }

  @Nullable Binding find(Variable variable) {
    return byName.get(variable.name());
  }

  void name(Variable variable, Binding binding) {
    if (!variable.isAnonymous()) {
      byName.put(variable.name(), binding);
    }
  }
}
