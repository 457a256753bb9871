package dev.clp.processor.weave.plan;

import dev.clp.processor.weave.bytecode.Names;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Term} field that can hold a dynamic cell, and so gets a write barrier.
 *
 * @param table the generated class that describes the field to the collectors, or null if the
 *     description is made at run time
 */
public record RootField(String name, @Nullable String table) {
  String listing() {
    String source = table == null ? "linked at run time" : "from " + Names.simpleName(table);
    return "field " + name + ": a root, " + source + "\n";
  }
}
