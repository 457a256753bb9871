package dev.clp.processor.weave;

/** What is known of the class whose methods are being woven. */
record ClassContext(
    String className,
    ClassIndex index,
    FieldBarriers barriers,
    ListFunctions listFunctions,
    Effects effects) {}
