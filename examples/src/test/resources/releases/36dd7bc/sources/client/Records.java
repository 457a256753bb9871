package client;

import static dev.clp.Clp.*;
import static library.Check.*;

import dev.clp.*;
import library.PartRecord;
import library.Rewriter;

/** Records of this package and of the library, in cells of every kind. */
@ListFunction
public class Records {
  @ListRecord
  interface Empty {}

  @ListRecord("node")
  interface Node {
    @Term
    long next();
  }

  static void changeEveryField(@Term long part) {
    PartRecord.setSymptoms(part, cons(symbol("smoke"), PartRecord.symptoms(part)));
    PartRecord.setCount(part, PartRecord.count(part) + 1);
    PartRecord.setSerial(part, PartRecord.serial(part) * 2);
    PartRecord.setWeight(part, PartRecord.weight(part) * 0x1p600);
    PartRecord.setBroken(part, !PartRecord.broken(part));
    PartRecord.setLabel(part, PartRecord.label(part) + "s");
  }

  static void exercise(@Term long part) {
    expect("#(part (noise) 1 1099511627776 0.5 nil \"fan\")", part);
    changeEveryField(part);
    churn();
    expect("(smoke noise)", Rewriter.symptomsOf(part));
    long changed = PartRecord.make(fresh("(smoke noise)"), 2, 1L << 41, 0x1p599, true, "fans");
    expectTrue(equal(changed, part));
  }

  public static void main(String[] args) {
    exercise(Rewriter.partWith(fresh("(noise)")));
    exercise(read("#(part (noise) 1 1099511627776 0.5 nil \"fan\")"));
    for (ConsKind kind : ConsKind.values()) {
      long part = PartRecord.make(fresh("(noise)"), 1, 1L << 40, 0.5, false, "fan", kind);
      expectValue(kind == ConsKind.TEMPORARY ? ConsKind.DYNAMIC : kind, kindOf(part));
      if (kind == ConsKind.STATIC) {
        expectFailure(UnsupportedOperationException.class, () -> PartRecord.setCount(part, 2));
      } else {
        exercise(part);
      }
    }

    long node = NodeRecord.make(NodeRecord.make(EmptyRecord.make()));
    expect("#(node #(node #(client.Records.Empty)))", node);
    expectTrue(Vectors.isVector(node) && NodeRecord.is(node) && !PartRecord.is(node));
    expect("(#(node #(client.Records.Empty)))", Lists.map(list(node), NodeRecord::next));
    expectFailure(TermTypeException.class, () -> PartRecord.count(node));
  }
}
