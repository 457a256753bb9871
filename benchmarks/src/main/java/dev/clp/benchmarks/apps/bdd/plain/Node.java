package dev.clp.benchmarks.apps.bdd.plain;

import org.jspecify.annotations.Nullable;

/** A test of one variable. Only the two leaves have no children. */
record Node(int id, int variable, @Nullable Node low, @Nullable Node high) {}
