package dev.clp.kl1.cli;

import dev.clp.HeapPolicy;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;

/**
 * What a command takes from the process that it runs in.
 *
 * @param interactive whether someone is watching standard output
 * @param policy gives the heap's policy, or throws IllegalArgumentException for a faulty setting
 */
record Environment(
    OutputStream out, PrintStream err, boolean interactive, Supplier<HeapPolicy> policy) {}
