package dev.clp.benchmarks.apps.boyer.plain;

/** An integer constant. */
record Numeral(long value) implements Expression {}
