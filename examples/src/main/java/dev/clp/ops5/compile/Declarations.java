package dev.clp.ops5.compile;

import static dev.clp.Clp.intValue;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Form;
import dev.clp.ops5.syntax.Items;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The attributes, their field numbers and the external functions that a program declares. An
 * attribute has one number in all classes, and keeps it once it has one.
 */
@ListFunction
public final class Declarations {
  /** The highest number that may name a field. */
  private static final int MAX_FIELD = 65_535;

  private static final int FIRST_ATTRIBUTE_FIELD = 2;

  private final Map<String, List<String>> classes = new LinkedHashMap<>();
  private final Map<String, Integer> fields = new HashMap<>();
  private final Set<String> vectorAttributes = new HashSet<>();
  private final Set<String> externals = new HashSet<>();

  /** A copy to declare more in, so that a refused source leaves no trace. */
  public Declarations extended() {
    Declarations extended = new Declarations();
    extended.classes.putAll(classes);
    extended.fields.putAll(fields);
    extended.vectorAttributes.addAll(vectorAttributes);
    extended.externals.addAll(externals);
    return extended;
  }

  /** Declares a class, and returns its name. */
  public String literalize(Items arguments) {
    String name = arguments.nextName("a class name");
    Set<String> attributes = new LinkedHashSet<>();
    while (arguments.hasNext()) {
      // Writing the caret here is a common slip, with only one meaning.
      arguments.accept(symbol("^"));
      attributes.add(arguments.nextName("an attribute name"));
    }
    if (attributes.size() >= MAX_FIELD) {
      throw new Fault("a class can have at most " + (MAX_FIELD - 1) + " attributes");
    }
    List<String> known = classes.putIfAbsent(name, new ArrayList<>(attributes));
    if (known != null && !attributes.equals(new HashSet<>(known))) {
      throw new Fault("class " + name + " is already declared with other attributes");
    }
    return name;
  }

  public void literal(Items arguments) {
    while (arguments.hasNext()) {
      String name = arguments.nextName("an attribute name");
      if (!arguments.accept(symbol("="))) {
        throw new Fault("expected = after " + name);
      }
      int field = (int) arguments.nextInteger("a field number", 1, MAX_FIELD);
      Integer known = fields.putIfAbsent(name, field);
      if (known != null && known != field) {
        throw new Fault("attribute " + name + " is already field " + known);
      }
    }
  }

  public void vectorAttribute(Items arguments) {
    while (arguments.hasNext()) {
      vectorAttributes.add(arguments.nextName("an attribute name"));
    }
  }

  /** Declares functions, and returns their names. */
  public List<String> external(Items arguments) {
    List<String> names = new ArrayList<>();
    while (arguments.hasNext()) {
      String name = arguments.nextName("a function name");
      externals.add(name);
      names.add(name);
    }
    return names;
  }

  boolean isExternal(String name) {
    return externals.contains(name);
  }

  /** Numbers the new attributes as the reference does: last class first, and vectors last. */
  public void assignFields() {
    // For each attribute without a number, the fields that are taken in each of its classes.
    Map<String, List<BitSet>> unnumbered = new LinkedHashMap<>();
    List<List<String>> lastFirst = new ArrayList<>(classes.values());
    Collections.reverse(lastFirst);
    for (List<String> attributes : lastFirst) {
      BitSet taken = fieldsOf(attributes);
      for (String attribute : attributes) {
        if (!fields.containsKey(attribute)) {
          unnumbered.putIfAbsent(attribute, new ArrayList<>());
          unnumbered.get(attribute).add(taken);
        }
      }
    }
    for (boolean vectors : new boolean[] {false, true}) {
      for (Map.Entry<String, List<BitSet>> attribute : unnumbered.entrySet()) {
        if (vectorAttributes.contains(attribute.getKey()) == vectors) {
          fields.put(attribute.getKey(), takeField(attribute.getValue(), vectors));
        }
      }
    }
  }

  /** Takes the first field that is free in all these classes, or for a vector the one past all. */
  private static int takeField(List<BitSet> takenByClass, boolean isVector) {
    BitSet taken = new BitSet();
    for (BitSet inClass : takenByClass) {
      taken.or(inClass);
    }
    int free = taken.nextClearBit(FIRST_ATTRIBUTE_FIELD);
    int field = isVector ? Math.max(free, taken.length()) : free;
    for (BitSet inClass : takenByClass) {
      inClass.set(field);
    }
    return field;
  }

  /** Throws if the attributes of a class overlap, as late or literal declarations can make them. */
  public void checkLayout(String className) {
    Map<Integer, String> owners = new HashMap<>();
    List<String> attributes = attributesOf(className);
    int lastField = fieldsOf(attributes).length() - 1;
    for (String attribute : attributes) {
      int field = fieldOf(symbol(attribute));
      String other = owners.put(field, attribute);
      if (other != null) {
        throw new Fault("attributes " + other + " and " + attribute + " are both field " + field);
      }
      if (vectorAttributes.contains(attribute) && field != lastField) {
        throw new Fault("vector attribute " + attribute + " is not the last field of " + className);
      }
    }
  }

  private List<String> attributesOf(String className) {
    return classes.getOrDefault(className, List.of());
  }

  /** The field that a number or an attribute name stands for. */
  public int fieldOf(@Term long attribute) {
    if (isInteger(attribute) && longValue(attribute) >= 1 && longValue(attribute) <= MAX_FIELD) {
      return intValue(attribute);
    }
    if (!Atoms.isName(attribute)) {
      throw Items.unexpected("an attribute or a field number from 1 to " + MAX_FIELD, attribute);
    }
    Integer field = fields.get(text(attribute));
    if (field == null) {
      throw new Fault("attribute " + text(attribute) + " is not declared by literalize or literal");
    }
    return field;
  }

  /** An attribute's field number; any other value stands for itself. */
  public @Term long litval(@Term long atom) {
    return isSymbol(atom) && fields.containsKey(text(atom)) ? integer(fieldOf(atom)) : atom;
  }

  /** An element's tag, and a pattern that would make it. */
  public String describe(@Term long element) {
    long className = Elements.field(element, Elements.CLASS);
    Map<Integer, String> attributes = new HashMap<>();
    for (String attribute : attributesOf(Atoms.show(className))) {
      attributes.put(fieldOf(symbol(attribute)), attribute);
    }
    StringBuilder shown = new StringBuilder();
    shown.append(Elements.tag(element)).append(": (").append(Form.unparse(className));
    int previous = Elements.CLASS;
    for (int field = Elements.CLASS + 1; field <= Elements.size(element); field++) {
      long value = Elements.field(element, field);
      if (value != Atoms.UNSET) {
        if (attributes.containsKey(field) || field != previous + 1) {
          shown.append(" ^").append(attributes.getOrDefault(field, Integer.toString(field)));
        }
        shown.append(' ').append(Form.unparse(value));
        previous = field;
      }
    }
    return shown.append(')').toString();
  }

  private BitSet fieldsOf(List<String> attributes) {
    BitSet taken = new BitSet();
    for (String attribute : attributes) {
      taken.set(fields.getOrDefault(attribute, 0));
    }
    return taken;
  }
}
