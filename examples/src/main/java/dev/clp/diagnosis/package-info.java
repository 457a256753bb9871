/** A stand-in for the fault-diagnosis expert system under which Oda measured clp. */
@NullMarked
package dev.clp.diagnosis;

import org.jspecify.annotations.NullMarked;
