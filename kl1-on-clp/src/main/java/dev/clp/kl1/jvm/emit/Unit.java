package dev.clp.kl1.jvm.emit;

import dev.clp.kl1.jvm.plan.Variant;

/**
 * What one class holds.
 *
 * @param part which part of the procedure, if it has several
 * @param isFallback whether it is the general method behind a variant's quick one
 */
public record Unit(Variant variant, int part, boolean isFallback) {}
