package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.front.FrontEnd;
import dev.clp.kl1.compiler.front.SourceRules;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Vocabulary;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** KL1 as ICOT's PDSS 2.52 reads it. */
public final class PdssFrontEnd implements FrontEnd {
  private final Definitions definitions;
  private final Declarations declarations = new Declarations();

  public PdssFrontEnd(Definitions definitions) {
    this.definitions = definitions;
  }

  @Override
  public Vocabulary vocabulary() {
    return PdssBuiltins.VOCABULARY;
  }

  @Override
  public SourceRules openSource(Operators operators) {
    return new PdssSource(definitions, declarations, operators);
  }

  @Override
  public boolean mayBeBuiltin(String module, Node goal) {
    return module.isEmpty()
        && (Vocabulary.isAssignment(vocabulary().asAssignment(goal))
            || PdssLowering.isBodyMacro(goal)
            || vocabulary().body().find("", goal) != null);
  }

  @Override
  public boolean choosesNode(Node pragma) {
    return pragma.is("node", 1) || pragma.is("processor", 1);
  }

  @Override
  public Node asPriority(Node pragma) {
    if (pragma.is("priority", 2)
        && (pragma.argument(0).is("*", 0) || pragma.argument(0).is("$", 0))) {
      return pragma;
    }
    throw pragma.error(
        "expected priority(*, Rate), priority($, Rate), processor(N) or node(N) after `@`");
  }

  @Override
  public Builtin builtinFor(Node priority) {
    return priority.argument(0).is("*", 0)
        ? Builtin.PRIORITY_IN_SHOEN
        : Builtin.PRIORITY_FROM_PARENT;
  }

  @Override
  public List<Clause> lower(String module, List<Clause> clauses) {
    PdssLowering lowering = new PdssLowering(module, definitions);
    return Clause.reorder(clauses.stream().map(lowering::lower).toList(), PdssClauseOrder::of);
  }

  @Override
  public List<PredicateId> builtinsIn(String module) {
    if (!module.equals(PdssMacros.SYSTEM_MODULE)) {
      return List.of();
    }
    Set<String> indicators = new TreeSet<>(vocabulary().body().indicators());
    indicators.addAll(vocabulary().spelledOut());
    indicators.addAll(PdssLowering.BODY_MACROS);
    List<PredicateId> ids = new ArrayList<>();
    for (String indicator : indicators) {
      int slash = indicator.lastIndexOf('/');
      int arity = Integer.parseInt(indicator.substring(slash + 1));
      ids.add(new PredicateId(module, indicator.substring(0, slash), arity));
    }
    return ids;
  }

  @Override
  public boolean isHidden(PredicateId id) {
    return definitions.defines(id) && !declarations.exports.containsKey(id) && !id.isLifted();
  }

  @Override
  public void addLastWarnings(List<String> warnings) {
    declarations.exports.forEach(
        (id, place) -> {
          if (!definitions.defines(id) && !definitions.inJava().contains(id)) {
            warnings.add(place + ": warning: " + id + " is public, but has no clauses");
          }
        });
  }

  @Override
  public Optional<String> signOfOtherDialect() {
    return Optional.ofNullable(declarations.signOfKlic);
  }
}
