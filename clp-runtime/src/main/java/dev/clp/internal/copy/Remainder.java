package dev.clp.internal.copy;

/** Words that a copier took but did not fill. Until it is used it holds dead objects. */
public record Remainder(int copier, int start, int end) {}
