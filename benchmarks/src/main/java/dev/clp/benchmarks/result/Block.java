package dev.clp.benchmarks.result;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** One part of a suite's section of the report. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
public sealed interface Block permits Table, BarChart, Plot, Note {}
