package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.compiler.model.BuiltinForms;
import dev.clp.kl1.compiler.model.Vocabulary;
import java.util.EnumSet;
import java.util.Set;

/** The built-ins of the PDSS dialect. Those that are only macros are in {@link PdssLowering}. */
final class PdssBuiltins {
  private static final Set<Builtin> ON_FLOATS =
      EnumSet.range(Builtin.SINGLE_ADD, Builtin.SINGLE_TANH);

  static final Vocabulary VOCABULARY =
      new Vocabulary(
          body(),
          guard(),
          Dialect.PDSS.integers(),
          Builtin.SINGLE_TO_INTEGER,
          Builtin.INTEGER_TO_SINGLE,
          ON_FLOATS);

  private PdssBuiltins() {}

  /** What guards and bodies have in common. */
  private static BuiltinForms floatForms() {
    BuiltinForms table = new BuiltinForms();
    for (Builtin operation : ON_FLOATS) {
      String indicator = Vocabulary.functionName(operation) + "/" + (operation.inputs() + 1);
      table.add(operation, operation.inputs() == 1 ? "01" : "012", "floating_point_" + indicator);
    }
    table.add(Builtin.SINGLE_TO_INTEGER, "01", "floating_point_to_integer/2");
    table.add(Builtin.INTEGER_TO_SINGLE, "01", "integer_to_floating_point/2");
    return table;
  }

  private static BuiltinForms guard() {
    BuiltinForms table = floatForms();
    table.add(Builtin.DIFF, "01", "\\=/2", "diff/2");
    table.add(Builtin.VECTOR_SIZE, "01_", "vector/2");
    table.add(Builtin.IS_ANY_STRING, "0", "string/1");
    table.add(Builtin.ANY_STRING_SIZE, "012_", "string/3");
    table.add(Builtin.ANY_STRING_ELEMENT, "012_", "string_element/3");
    table.add(Builtin.PUT_CONSOLE, "0", "put_console/1");
    table.add(Builtin.DISPLAY_CONSOLE, "0", "display_console/1");
    table.add(Builtin.READ_CONSOLE, "0", "read_console/1");
    return table;
  }

  private static BuiltinForms body() {
    BuiltinForms table = floatForms();
    table.add(Builtin.NEW_ZERO_VECTOR, "10", "new_vector/2");
    table.add(Builtin.VECTOR_SIZE, "012", "vector/3");
    table.add(Builtin.SHARE_VECTOR_ELEMENT, "0123", "vector_element/4");
    table.add(Builtin.SET_VECTOR_ELEMENT, "01324", "set_vector_element/5");
    table.add(Builtin.NEW_ANY_STRING, "120", "new_string/3");
    table.add(Builtin.ANY_STRING_SIZE, "0123", "string/4");
    table.add(Builtin.ANY_STRING_ELEMENT, "0123", "string_element/4");
    table.add(Builtin.SET_ANY_STRING_ELEMENT, "0123", "set_string_element/4");
    table.add(Builtin.SUBSTRING, "01234", "substring/5");
    table.add(Builtin.SET_SUBSTRING, "0123", "set_substring/4");
    table.add(Builtin.APPEND_STRING, "012", "append_string/3");
    table.add(Builtin.MAKE_ATOM, "10", "intern_atom/2");
    table.add(Builtin.NEW_ATOM, "0", "new_atom/1");
    table.add(Builtin.GET_ATOM_STRING, "01", "atom_name/2");
    table.add(Builtin.ATOM_NUMBER, "01", "atom_number/2");
    table.add(Builtin.PREDICATE_TO_CODE, "0123", "predicate_to_code/4");
    table.add(Builtin.CODE_TO_PREDICATE, "01234", "code_to_predicate/5");
    table.add(Builtin.APPLY_CODE, "01", "apply/2");
    table.add(Builtin.MERGE, "01", "merge/2");
    table.add(Builtin.UNBOUND, "01", "unbound/2");
    table.add(Builtin.UNBOUND_PLACE, "0123", "unbound/4");
    table.add(Builtin.HASH_OUTERMOST, "012", "hash/3");
    table.add(Builtin.CURRENT_NODE, "01", "current_node/2");
    table.add(Builtin.CURRENT_PROCESSOR, "012", "current_processor/3");
    table.add(Builtin.PRIORITY_BOUNDS, "012", "current_priority/3");
    return table;
  }
}
