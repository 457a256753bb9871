package dev.clp.kl1.compiler.klic;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.compiler.model.BuiltinForms;
import dev.clp.kl1.compiler.model.Vocabulary;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The built-ins of the KLIC dialect. */
final class KlicBuiltins {
  private static final Set<Builtin> ON_FLOATS =
      EnumSet.range(Builtin.FLOAT_ADD, Builtin.FLOAT_FLOOR);

  static final Vocabulary VOCABULARY =
      new Vocabulary(
          body(),
          guard(),
          Dialect.KLIC.integers(),
          Builtin.FLOAT_TO_INTEGER,
          Builtin.INTEGER_TO_FLOAT,
          ON_FLOATS);

  private KlicBuiltins() {}

  private static BuiltinForms body() {
    BuiltinForms table = new BuiltinForms();
    addSequenceForms(table);
    addFunctorForms(table);
    addFloatForms(table);
    table.add(Builtin.MERGE, "01", "merge/2");
    table.add(Builtin.MERGE, "12", "generic:new(merge)/3");
    table.add(Builtin.RANDOM_NUMBERS, "2z1", "generic:new(random_numbers)/3");
    table.add(Builtin.RANDOM_NUMBERS, "231", "generic:new(random_numbers)/4");
    table.add(Builtin.CURRENT_NODE, "01", "current_node/2");
    table.add(Builtin.APPLY, "01", "apply/2", "generic:apply/2");
    table.add(Builtin.NEW_MODULE, "21", "generic:new(module)/3");
    table.add(Builtin.NEW_PREDICATE, "2341", "generic:new(predicate)/5");
    table.add(Builtin.NAME, "01", "generic:name/2");
    table.add(Builtin.MODULE, "01", "generic:module/2");
    table.add(Builtin.ARITY, "01", "generic:arity/2");
    return table;
  }

  private static void addSequenceForms(BuiltinForms table) {
    table.add(Builtin.NEW_VECTOR, "1z0", "new_vector/2");
    table.add(Builtin.NEW_VECTOR, "2z1", "generic:new(vector)/3");
    table.add(Builtin.VECTOR_SIZE, "01_", "vector/2", "generic:vector/2");
    table.add(Builtin.VECTOR_SIZE, "012", "vector/3");
    table.add(Builtin.VECTOR_ELEMENT, "012", "vector_element/3");
    table.add(Builtin.SHARE_VECTOR_ELEMENT, "0123", "vector_element/4");
    table.add(Builtin.SET_VECTOR_ELEMENT, "012_3", "set_vector_element/4");
    table.add(Builtin.SET_VECTOR_ELEMENT, "01324", "set_vector_element/5");
    table.add(Builtin.NEW_STRING, "12z0", "new_string/3");
    table.add(Builtin.NEW_STRING, "23z1", "generic:new(string)/4");
    table.add(Builtin.STRING_SIZE, "012", "string/3", "generic:string/3");
    table.add(Builtin.STRING_SIZE, "0_1", "generic:element_size/2");
    table.add(Builtin.STRING_ELEMENT, "012", "string_element/3");
    table.add(
        Builtin.SEARCH_CHARACTER, "01234", "search_character/5", "generic:search_character/5");
    table.add(Builtin.SIZE, "01", "generic:size/2");
    table.add(Builtin.ELEMENT, "012", "generic:element/3");
    table.add(Builtin.SET_ELEMENT, "012_3", "set_string_element/4", "generic:set_element/4");
    table.add(Builtin.SET_ELEMENT, "01324", "generic:set_element/5");
    table.add(Builtin.SPLIT, "0123", "generic:split/4");
    table.add(Builtin.JOIN, "012", "generic:join/3");
  }

  private static void addFunctorForms(BuiltinForms table) {
    for (String module : List.of("", "functor_table:")) {
      table.add(Builtin.FUNCTOR, "012", module + "functor/3");
      table.add(Builtin.ARG, "012", module + "arg/3");
      table.add(Builtin.SETARG, "012_3", module + "setarg/4");
      table.add(Builtin.SETARG, "01324", module + "setarg/5");
      table.add(Builtin.NEW_FUNCTOR, "120", module + "new_functor/3");
      table.add(Builtin.LIST_TO_FUNCTOR, "1z0", module + "=../2");
    }
    table.add(Builtin.MAKE_ATOM, "01", "atom_table:make_atom/2");
    table.add(Builtin.ATOM_NUMBER, "01", "atom_table:atom_number/2");
    table.add(Builtin.GET_ATOM_STRING, "01", "atom_table:get_atom_string/2");
    table.add(Builtin.UNBOUND, "01", "unbound/2", "variable:unbound/2");
  }

  private static void addFloatForms(BuiltinForms table) {
    for (Builtin operation : ON_FLOATS) {
      String method = Vocabulary.functionName(operation);
      String spelledOut = operation == Builtin.FLOAT_POW ? "power" : method;
      String arity = "/" + (operation.inputs() + 1);
      String places = operation.inputs() == 1 ? "01" : "012";
      table.add(
          operation, places, "generic:" + method + arity, "floating_point_" + spelledOut + arity);
    }
    table.add(Builtin.INTEGER_TO_FLOAT, "21", "generic:new(float)/3");
    table.add(Builtin.FLOAT_TO_INTEGER, "01", "floating_point_to_integer/2", "generic:int/2");
    table.add(Builtin.FLOAT_TO_STRING, "01", "generic:print/2");
  }

  private static BuiltinForms guard() {
    BuiltinForms table = new BuiltinForms();
    table.add(Builtin.VECTOR_SIZE, "01_", "vector/2");
    table.add(Builtin.STRING_SIZE, "01_", "string/2");
    table.add(Builtin.STRING_SIZE, "012", "string/3", "generic:string/3");
    table.add(Builtin.STRING_SIZE, "0_1", "generic:element_size/2");
    table.add(Builtin.STRING_ELEMENT, "012", "string_element/3");
    table.add(Builtin.SIZE, "01", "generic:size/2");
    table.add(Builtin.ELEMENT, "012", "generic:element/3");
    table.add(Builtin.FUNCTOR, "012", "functor/3");
    table.add(Builtin.ARG, "012", "arg/3");
    table.add(Builtin.COMPARE, "012", "compare/3");
    table.add(Builtin.HASH, "0z1", "hash/2");
    table.add(Builtin.HASH, "012", "hash/3");
    table.add(Builtin.DIFFERENT, "01", "\\=/2", "diff/2");
    table.add(Builtin.PRECEDES, "01", "string_less_than/2", "generic:less_than/2");
    table.add(Builtin.PRECEDES, "10", "generic:greater_than/2");
    table.add(Builtin.PRECEDES_OR_EQUALS, "01", "generic:not_greater_than/2");
    table.add(
        Builtin.PRECEDES_OR_EQUALS, "10", "string_not_less_than/2", "generic:not_less_than/2");
    table.add(Builtin.FLOAT_EQUAL, "01", "generic:equal/2");
    table.add(Builtin.FLOAT_NOT_EQUAL, "01", "generic:not_equal/2");
    table.add(Builtin.FLOAT_TO_INTEGER, "01", "floating_point_to_integer/2");
    table.add(Builtin.CURRENT_PRIORITY, "0", "current_priority/1");
    table.add(Builtin.IS_MODULE, "0", "generic:module/1");
    table.add(Builtin.IS_PREDICATE, "0", "generic:predicate/1");
    table.add(Builtin.ARITY, "01", "generic:arity/2");
    return table;
  }
}
