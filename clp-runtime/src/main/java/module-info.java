/**
 * List processing on a heap that is compacted when functions return. The API is {@link dev.clp};
 * two internal packages are exported only because generated and woven code names their classes. The
 * packages below {@code internal.heap} are not among them.
 */
module dev.clp {
  // Only the launcher compiles, and it runs from the class path.
  requires static jdk.compiler;
  requires static java.management;
  requires static jdk.jfr;
  requires static org.jspecify;

  exports dev.clp;
  exports dev.clp.internal.heap;
  exports dev.clp.internal.ops;
}
