package dev.clp.kl1.compiler.model;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ways to write each built-in. A form lists where the built-in's inputs and then its outputs
 * come from: a digit is that argument of the goal, {@code z} the integer 0, {@code _} a variable
 * that no one reads.
 */
public final class BuiltinForms {
  /** A built-in with the terms for its inputs and outputs. */
  public record Call(Builtin builtin, List<Node> operands) {
    public List<Node> inputs() {
      return operands.subList(0, builtin.inputs());
    }

    public List<Node> outputs() {
      return operands.subList(builtin.inputs(), operands.size());
    }
  }

  private record Form(Builtin builtin, String places) {}

  private final Map<String, Form> forms = new LinkedHashMap<>();

  /** Each form as {@code name/arity}, after {@code module:} if it needs one. */
  public Set<String> indicators() {
    return forms.keySet();
  }

  /**
   * The built-in that a goal calls, if any.
   *
   * @param module the module that qualifies the goal, or "" for none
   */
  public @Nullable Call find(String module, Node goal) {
    PredicateId id = Goals.predicateOf(module, goal);
    String name = id.name();
    if (module.equals("generic") && id.arity() > 0) {
      if (name.equals("call") && forms.containsKey("generic:apply/2")) {
        Node arguments = Structure.vector(goal.position(), goal.arguments().subList(1, id.arity()));
        return new Call(Builtin.APPLY, List.of(goal.argument(0), arguments));
      } else if (name.equals("new") && goal.argument(0) instanceof Node.Atom className) {
        name = "new(" + className.name() + ")";
      }
    }
    Form form = forms.get((module.isEmpty() ? "" : module + ":") + name + "/" + id.arity());
    if (form == null) {
      return null;
    }
    List<Node> operands = new ArrayList<>();
    for (int i = 0; i < form.places().length(); i++) {
      operands.add(operand(goal, form.places().charAt(i)));
    }
    return new Call(form.builtin(), operands);
  }

  private static Node operand(Node goal, char place) {
    return switch (place) {
      case 'z' -> new Node.Int(goal.position(), 0);
      case '_' -> new Node.Variable(goal.position(), "_");
      default -> goal.argument(place - '0');
    };
  }

  public void add(Builtin builtin, String places, String... indicators) {
    for (String indicator : indicators) {
      forms.put(indicator, new Form(builtin, places));
    }
  }
}
