package dev.clp.benchmarks.apps.boyer.plain;

/** A term or a pattern. */
sealed interface Expression permits Symbol, Numeral, Call {}
