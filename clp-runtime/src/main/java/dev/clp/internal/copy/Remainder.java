package dev.clp.internal.copy;

/** The unused end of a page that a copier had open. Until it is used it holds dead objects. */
public record Remainder(int copier, int start, int end) {}
