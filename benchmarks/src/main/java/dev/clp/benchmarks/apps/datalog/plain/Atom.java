package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.Nullable;

/** A predicate applied to a list of variables. All names are interned. */
record Atom(String predicate, @Nullable Link<String> variables) {}
