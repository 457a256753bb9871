package dev.clp.processor.weave;

/** The runtime's names as class files spell them. The runtime is built after the processor. */
final class Names {
  static final String LIST_FUNCTION = "Ldev/clp/ListFunction;";
  static final String TERM = "Ldev/clp/Term;";
  static final String WOVEN = "Ldev/clp/internal/ops/Woven;";
  static final String ALLOCATES = "Ldev/clp/internal/ops/Allocates;";
  static final String MAY_BOX_REAL = "Ldev/clp/internal/ops/MayBoxReal;";

  static final String PRIMITIVES = "Ldev/clp/internal/ops/Primitives;";
  static final String MAY_COPY = "Ldev/clp/internal/ops/MayCopy;";

  static final String API_PREFIX = "dev/clp/";
  static final String OPS_PREFIX = "dev/clp/internal/ops/";
  static final String INTERNAL_PREFIX = "dev/clp/internal/";
  static final String CLP = "dev/clp/Clp";
  static final String CLP_OPS = "dev/clp/internal/ops/ClpOps";
  static final String RECORDS = "dev/clp/internal/ops/Records";
  static final String SCOPES = "dev/clp/internal/ops/Scopes";
  static final String CONSTANTS = "dev/clp/internal/ops/Constants";
  static final String MEMORY = "dev/clp/internal/heap/Memory";
  static final String TERM_FIELD = "dev/clp/internal/heap/TermField";
  static final String WOVEN_FORMAT = "dev/clp/internal/ops/WovenFormat";

  static final String WOVEN_FORMAT_TYPE = "L" + WOVEN_FORMAT + ";";
  static final String MEMORY_TYPE = "L" + MEMORY + ";";
  static final String TERM_FIELD_TYPE = "L" + TERM_FIELD + ";";
  static final String FIELD_ENTRY_TYPE = "Ldev/clp/internal/heap/FieldEntry;";

  static final String CONS_DESCRIPTOR = "(JJ)J";

  /** {@code Clp.NIL}, which is compiled into users' classes and so can never change. */
  static final long NIL = 0xA800_0000_0000_0000L;

  static final String CONSTRUCTOR = "<init>";
  static final String CLASS_INITIALISER = "<clinit>";

  private Names() {}

  /** The descriptor with the heap added as the last parameter. */
  static String withHeap(String descriptor) {
    return descriptor.replace(")", MEMORY_TYPE + ")");
  }

  /** Whether the class is one of the public API's, which all lie in one package. */
  static boolean isApi(String className) {
    return className.startsWith(API_PREFIX) && className.indexOf('/', API_PREFIX.length()) < 0;
  }

  static boolean isRuntime(String className) {
    return isApi(className) || className.startsWith(INTERNAL_PREFIX);
  }

  /** Whether the class belongs to the JDK, which has no terms and no list functions. */
  static boolean isPlatform(String className) {
    return className.startsWith("java/") || className.startsWith("[");
  }
}
