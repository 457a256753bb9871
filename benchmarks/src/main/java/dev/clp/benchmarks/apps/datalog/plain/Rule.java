package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.Nullable;

/** The head holds wherever all atoms of the body do. */
record Rule(Atom head, @Nullable Link<Atom> body) {}
