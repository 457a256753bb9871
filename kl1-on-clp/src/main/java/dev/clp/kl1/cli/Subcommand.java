package dev.clp.kl1.cli;

import dev.clp.kl1.compiler.CompilationException;
import java.util.concurrent.Callable;

/** A command of {@code kl1}, whose fields hold its options. The result is its exit status. */
interface Subcommand extends Callable<Integer> {
  @Override
  Integer call() throws UsageException, CompilationException;
}
