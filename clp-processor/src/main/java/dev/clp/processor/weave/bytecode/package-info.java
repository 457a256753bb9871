/**
 * Reading and editing a method's instructions, and the runtime's names as class files spell them.
 */
@NullMarked
package dev.clp.processor.weave.bytecode;

import org.jspecify.annotations.NullMarked;
