package dev.clp.kl1.cli;

import dev.clp.kl1.compiler.CompilationException;

/** A command of {@code kl1}, whose fields hold its options. The result is its exit status. */
interface Subcommand {
  int run(Environment environment) throws UsageException, CompilationException;
}
