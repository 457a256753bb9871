/**
 * What declarations say: which values are terms, which methods are list functions or operations,
 * and how woven classes call each other.
 */
@NullMarked
package dev.clp.processor.weave.model;

import org.jspecify.annotations.NullMarked;
