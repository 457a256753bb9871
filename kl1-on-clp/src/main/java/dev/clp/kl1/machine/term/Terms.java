package dev.clp.kl1.machine.term;

import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.syntax.Node;

/**
 * How KL1's data is laid out in clp's words.
 *
 * <pre>
 * integer, atom, float, list   as in clp
 * string                       byte block
 * vector                       term block of type VECTOR
 * functor                      term block whose type encodes its name: one comparison of headers
 *                              checks name and arity
 * goal                         term block whose type encodes its kind, see GoalRecords
 * variable                     see Variables
 * </pre>
 */
public final class Terms {

  /** The longest vector: 2 GiB of words. */
  public static final int MAX_VECTOR_LENGTH = 1 << 28;

  private static final int VECTOR_TYPE = Words.FIRST_CLIENT_TYPE;
  private static final int RECORD_TYPE = VECTOR_TYPE + 1;
  private static final int FIRST_FUNCTOR_TYPE = RECORD_TYPE + 1;
  private static final int FIRST_GOAL_TYPE = 3 * (Words.MAX_ID + 1) / 4;

  /** clp's name for the empty list, which in KL1 is an ordinary atom. */
  private static final String LISP_NIL = "nil";

  private Terms() {}

  public static long atom(String name) {
    return Symbols.internNumbered(swapNil(name));
  }

  public static String atomName(long atom) {
    return swapNil(Symbols.name(atom));
  }

  /** Whether a dereferenced term is an integer, or may yet become one. */
  public static boolean mayBeInteger(long term) {
    return Words.isInteger(term) || Words.isVariable(term);
  }

  public static long vectorHeader(int length) {
    return Words.termHeader(VECTOR_TYPE, length);
  }

  public static boolean isVectorHeader(long header) {
    return Words.blockType(header) == VECTOR_TYPE;
  }

  /** The header of a block that the machine uses for itself and no program sees. */
  public static long recordHeader(int fields) {
    return Words.termHeader(RECORD_TYPE, fields);
  }

  public static long functorHeader(String name, int arity) {
    int number = Words.symbolNumber(atom(name));
    if (number >= FIRST_GOAL_TYPE - FIRST_FUNCTOR_TYPE) {
      throw new ProgramFailure("too many atoms to make one more the name of a functor");
    }
    return Words.termHeader(FIRST_FUNCTOR_TYPE + number, arity);
  }

  /** The header of a functor or vector. */
  public static long header(Node.Shape shape, String name, int arity) {
    return shape == Node.Shape.VECTOR ? vectorHeader(arity) : functorHeader(name, arity);
  }

  public static String functorName(long header) {
    return atomName(Words.symbol(Words.blockType(header) - FIRST_FUNCTOR_TYPE));
  }

  public static long goalHeader(int kindNumber, int fields) {
    if (kindNumber > Words.MAX_ID - FIRST_GOAL_TYPE) {
      throw new ProgramFailure("too many predicates and calls of built-ins");
    }
    return Words.termHeader(FIRST_GOAL_TYPE + kindNumber, fields);
  }

  /** Whether a header is that of a value under the MRB's rules, not of a record or a goal. */
  public static boolean isData(long header) {
    int type = Words.blockType(header);
    return Words.isByteHeader(header)
        || type <= VECTOR_TYPE
        || (type >= FIRST_FUNCTOR_TYPE && type < FIRST_GOAL_TYPE);
  }

  public static boolean isGoal(long header) {
    return Words.blockType(header) >= FIRST_GOAL_TYPE;
  }

  public static int goalKindNumber(long header) {
    return Words.blockType(header) - FIRST_GOAL_TYPE;
  }

  private static String swapNil(String name) {
    if (name.equals(Node.NIL)) {
      return LISP_NIL;
    }
    return name.equals(LISP_NIL) ? Node.NIL : name;
  }
}
