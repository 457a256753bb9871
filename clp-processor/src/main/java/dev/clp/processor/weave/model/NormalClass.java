package dev.clp.processor.weave.model;

import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;

/**
 * A class once it has been normalised. Nothing changes its code again until its plan is emitted.
 *
 * @param overloads the heap overload of each function that has one. It is not yet a member of the
 *     class, and still has the function's descriptor.
 */
public record NormalClass(
    ClassNode type, List<ListFunction> functions, Map<ListFunction, ListFunction> overloads) {}
