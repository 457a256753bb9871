package dev.clp.benchmarks.lists;

import org.jspecify.annotations.Nullable;

/** The plain programs' list: unboxed ints, and null at the end. */
record IntList(int head, @Nullable IntList tail) {}
