package dev.clp.ops5.compile;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.print;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test that needs one element alone: of a field against a constant or another of its fields. */
@ListFunction
public final class FieldTest {
  private static final int NO_FIELD = 0;

  private final int field;
  private final Predicate predicate;
  private final int otherField;
  private final @Term long constant;

  private FieldTest(int field, Predicate predicate, int otherField, @Term long constant) {
    this.field = field;
    this.predicate = predicate;
    this.otherField = otherField;
    this.constant = Atoms.longLived(constant);
  }

  static FieldTest ofConstant(int field, Predicate predicate, @Term long constant) {
    return new FieldTest(field, predicate, NO_FIELD, constant);
  }

  static FieldTest ofFields(int field, Predicate predicate, int otherField) {
    return new FieldTest(field, predicate, otherField, NIL);
  }

  public boolean passes(@Term long element) {
    long operand = otherField == NO_FIELD ? constant : Elements.field(element, otherField);
    return predicate.holds(Elements.field(element, field), operand);
  }

  /** The elements of a list that pass all the tests. */
  public static @Term long passing(@Term long elements, List<FieldTest> tests) {
    long passing = elements;
    for (FieldTest test : tests) {
      passing = Lists.filter(passing, test::passes);
    }
    return passing;
  }

  /** The class that this test demands, if that is what it does. */
  public @Nullable String className() {
    boolean testsClass = field == Elements.CLASS && predicate == Predicate.EQUAL;
    return testsClass && Atoms.isName(constant) ? text(constant) : null;
  }

  /** Appends a text that is the same only for tests that are. */
  public void appendSignature(StringBuilder signature) {
    signature.append(field).append(predicate).append(otherField);
    signature.append(isCons(constant) ? print(constant) : Form.unparse(constant)).append(' ');
  }
}
