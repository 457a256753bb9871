package dev.clp.processor.weave.plan;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldNode;

/**
 * A {@code @Term} field that can hold a dynamic cell, and so gets a write barrier.
 *
 * @param table the generated class that describes the field to the collectors, or null if the
 *     description is made at run time
 */
public record RootField(FieldNode field, @Nullable String table) {}
