import static dev.clp.Clp.*;

import dev.clp.*;
import java.util.*;
import java.util.function.*;

@ListFunction
class Declarations {
  @Term int narrow; // error: misplaced-mark
  @Term Long box; // error: misplaced-mark
  @Term long[] array; // error: misplaced-mark

  @Term void nothing() {} // error: misplaced-mark

  void array(@Term long[] terms) {} // error: misplaced-mark

  void promise(@NoEscape StringBuilder text) {} // error: misplaced-mark

  @interface Holds {
    @Term long value(); // error: misplaced-mark
  }

  record Pair(@Term long first, Root second) {} // error: record-component

  static class Copied implements Cloneable {
    static @Term long shared;
    @Term long term; // error: copied-field
  }

  static class Holder {
    @Term long term;
  }

  static class CopiedHeir extends Holder implements Cloneable {} // error: copied-field

  static class Failure extends Exception {
    @Term long culprit; // error: copied-field
    transient @Term long detail;
  }

  enum Constant {
    ONE;
    @Term long term;
  }

  void local() {
    @ListRecord interface Local {} // error: list-record
  }

  native void outside(@Term long term); // error: native-method
}
