/**
 * List processing on a heap that is compacted when functions return. The API is {@link dev.clp};
 * the internal packages are exported only because generated and woven code calls them.
 */
module dev.clp {
  // Only the launcher compiles, and it runs from the class path.
  requires static jdk.compiler;
  requires static jdk.jfr;
  requires static org.jspecify;

  exports dev.clp;
  exports dev.clp.internal.heap;
  exports dev.clp.internal.ops;
}
