package dev.clp.benchmarks.result;

/** A paragraph of plain text: a method, a caveat, or a difference from a paper's set-up. */
public record Note(String text) implements Block {}
