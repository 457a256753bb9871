import static dev.clp.Clp.*;

import dev.clp.*;

@ListFunction
public class Structures extends Support {
  @ListRecord("part")
  interface Part {
    @Term
    long symptoms();

    int count();

    long serial();

    double weight();

    boolean broken();

    String label();
  }

  /** Its fields have the names that the generated code would like for itself. */
  @ListRecord
  interface Awkward {
    @Term
    long record();

    String kind();

    int kindTerm();

    int tag();

    int value();

    @Term
    long term();
  }

  @ListRecord
  interface Empty {}

  static final @Term long CONSTANT = PartRecord.make(fresh("(old)"), 1, 2, 3, true, "constant");

  static void expectFailure(String message, @NoEscape Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      expectText(message, e.getClass().getSimpleName() + ": " + e.getMessage());
      return;
    }
    throw new AssertionError("no exception: " + message);
  }

  static void exercise(@Term long part) {
    expect("#(part (noise) 1 1099511627776 0.5 nil \"fan\")", part);
    for (int i = 0; i < 3; i++) {
      PartRecord.setSymptoms(part, cons(i, PartRecord.symptoms(part)));
      PartRecord.setCount(part, PartRecord.count(part) + 1);
      PartRecord.setSerial(part, PartRecord.serial(part) * 2);
      PartRecord.setWeight(part, PartRecord.weight(part) * 0x1p200);
      PartRecord.setBroken(part, !PartRecord.broken(part));
      PartRecord.setLabel(part, PartRecord.label(part) + i);
    }
    long expected = PartRecord.make(fresh("(2 1 0 noise)"), 4, 1L << 43, 0x1p599, true, "fan012");
    expect(print(expected), part);
    expectText("true", equal(expected, part) && PartRecord.is(read(print(part))));
  }

  public static void main(String[] args) {
    exercise(PartRecord.make(fresh("(noise)"), 1, 1L << 40, 0.5, false, "fan"));
    for (ConsKind kind : ConsKind.values()) {
      long part = PartRecord.make(fresh("(noise)"), 1, 1L << 40, 0.5, false, "fan", kind);
      expectText(kind == ConsKind.TEMPORARY ? "DYNAMIC" : kind.name(), kindOf(part));
      expect("(noise)", PartRecord.symptoms(part));
      if (kind != ConsKind.STATIC) {
        exercise(part);
      }
    }
    expect("((old))", Lists.map(list(CONSTANT), PartRecord::symptoms));

    long awkward = AwkwardRecord.make(fresh("(r)"), "k", 1, 2, 3, T);
    expect("#(Structures.Awkward (r) \"k\" 1 2 3 t)", awkward);
    expectText("true", EmptyRecord.is(EmptyRecord.make()));
    long others = list(awkward, Vectors.of(symbol("part")), Vectors.of(), list(1), string("s"), 1);
    for (; isCons(others); others = cdr(others)) {
      expectText("false", PartRecord.is(car(others)));
    }
    expectFailure(
        "TermTypeException: PartRecord.count needs a record tagged part, but got (1).",
        () -> PartRecord.count(list(1)));
    expectFailure(
        "TermTypeException: PartRecord.setCount needs a record tagged part, but got nil.",
        () -> PartRecord.setCount(NIL, 1));
  }
}
