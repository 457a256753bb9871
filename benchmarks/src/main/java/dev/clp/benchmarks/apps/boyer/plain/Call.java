package dev.clp.benchmarks.apps.boyer.plain;

import java.util.List;

/** A function applied to its arguments. */
record Call(Symbol head, List<Expression> arguments) implements Expression {}
