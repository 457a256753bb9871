package dev.clp.benchmarks.result;

/** One part of a suite's section of the report. */
public sealed interface Block permits Table, BarChart, Plot, Note {}
