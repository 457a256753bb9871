package dev.clp.benchmarks.apps.boyer.plain;

/** Every variable of the replacement occurs in the pattern. */
record Rule(Call pattern, Expression replacement) {}
