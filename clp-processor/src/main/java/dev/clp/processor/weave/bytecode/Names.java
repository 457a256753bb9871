package dev.clp.processor.weave.bytecode;

/** The runtime's names as class files spell them. The runtime is built after the processor. */
public final class Names {
  public static final String LIST_FUNCTION = "Ldev/clp/ListFunction;";
  public static final String TERM = "Ldev/clp/Term;";
  public static final String WOVEN = "Ldev/clp/internal/ops/Woven;";
  public static final String ALLOCATES = "Ldev/clp/internal/ops/Allocates;";
  public static final String MAY_BOX_REAL = "Ldev/clp/internal/ops/MayBoxReal;";
  public static final String PRIMITIVES = "Ldev/clp/internal/ops/Primitives;";
  public static final String MAY_COPY = "Ldev/clp/internal/ops/MayCopy;";

  public static final String TEMPLATE = "Ldev/clp/internal/ops/Template;";
  public static final String OUT_OF_LINE = "Ldev/clp/internal/word/OutOfLine;";
  public static final String SINCE = "Ldev/clp/internal/word/Since;";

  private static final String API_PREFIX = "dev/clp/";
  public static final String OPS_PREFIX = "dev/clp/internal/ops/";
  public static final String INTERNAL_PREFIX = "dev/clp/internal/";
  public static final String CLP = "dev/clp/Clp";
  public static final String HEAP = "dev/clp/Heap";
  public static final String HEAP_FULL_EXCEPTION = "dev/clp/HeapFullException";
  public static final String CLP_OPS = "dev/clp/internal/ops/ClpOps";
  public static final String RECORDS = "dev/clp/internal/ops/Records";
  public static final String READS = "dev/clp/internal/ops/Reads";
  public static final String SCOPES = "dev/clp/internal/ops/Scopes";
  public static final String CONSTANTS = "dev/clp/internal/ops/Constants";
  public static final String DEBUGGER = "dev/clp/internal/ops/Debugger";
  public static final String MEMORY = "dev/clp/internal/heap/Memory";
  public static final String TERM_FIELD = "dev/clp/internal/heap/TermField";
  public static final String WOVEN_FORMAT = "dev/clp/internal/ops/WovenFormat";

  public static final String WOVEN_FORMAT_TYPE = "L" + WOVEN_FORMAT + ";";
  public static final String MEMORY_TYPE = "L" + MEMORY + ";";
  public static final String TERM_FIELD_TYPE = "L" + TERM_FIELD + ";";
  public static final String FIELD_ENTRY_TYPE = "Ldev/clp/internal/heap/FieldEntry;";

  /** {@code Clp.NIL}, which is compiled into users' classes and so can never change. */
  public static final long NIL = 0xA800_0000_0000_0000L;

  public static final String OBJECT = "java/lang/Object";
  public static final String READ_BARRIER_DESCRIPTOR = "(Ljava/lang/Object;)V";
  public static final String CONSTRUCTOR = "<init>";
  public static final String CLASS_INITIALISER = "<clinit>";

  /** The static method that empties the {@code @Term} fields of a dead object. */
  public static final String RELEASE = "$release";

  private Names() {}

  /** The descriptor with the heap added as the last parameter. */
  public static String withHeap(String descriptor) {
    return descriptor.replace(")", MEMORY_TYPE + ")");
  }

  /** The static method that is called before each store to a {@code @Term} field. */
  public static String barrierName(String field) {
    return field + "$store";
  }

  /** The static method that is called before each read of a {@code @Term} instance field. */
  public static String readBarrierName(String field) {
    return field + "$read";
  }

  public static String barrierDescriptor(String holderClass, boolean isStatic) {
    return withHeap(isStatic ? "(J)V" : "(L" + holderClass + ";J)V");
  }

  public static String simpleName(String className) {
    return className.substring(className.lastIndexOf('/') + 1);
  }

  /** Whether the class is one of the public API's, which all lie in one package. */
  public static boolean isApi(String className) {
    return className.startsWith(API_PREFIX) && className.indexOf('/', API_PREFIX.length()) < 0;
  }

  public static boolean isRuntime(String className) {
    return isApi(className) || className.startsWith(INTERNAL_PREFIX);
  }

  /** Whether the class belongs to the JDK, which has no terms and no list functions. */
  public static boolean isPlatform(String className) {
    return className.startsWith("java/") || className.startsWith("[");
  }
}
