package library;

import dev.clp.ListRecord;
import dev.clp.Term;

/** A record with a field of every type. */
@ListRecord("part")
public interface Part {
  @Term
  long symptoms();

  int count();

  long serial();

  double weight();

  boolean broken();

  String label();
}
