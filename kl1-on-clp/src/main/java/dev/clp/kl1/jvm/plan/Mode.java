package dev.clp.kl1.jvm.plan;

/**
 * What is known of the way a predicate and its descendants bind variables. {@link ModeAnalysis}
 * fills it in.
 */
public final class Mode {
  /** More outputs than this are passed as variables. */
  public static final int MAX_OUTPUTS = 8;

  public final ProcedureShape shape;
  public final Partition partition;

  /** The arguments that the predicate seems to bind, and that no guard reads. */
  long written;

  /** Whether it binds only those and its own variables, each once, so cannot fail to. */
  boolean isFunctional = true;

  /** Whether, besides, only its guards' own tests can notice that a variable is unbound. */
  boolean isSilent = true;

  /** Whether it has one written argument, and binds it only in the last reduction that it runs. */
  boolean isLate = true;

  Mode(ProcedureShape shape) {
    this.shape = shape;
    this.partition = new Partition(shape);
  }

  /** Whether a variant is two methods: a quick one, and a general one for what that gives up. */
  public boolean hasQuickMethod(Variant variant) {
    return variant.outputs() != 0 && !shape.guardsCallMachine();
  }

  public boolean reusesListCells() {
    return new GuardReads(shape).mapsOneList(written);
  }

  /** The arguments that compiled code can return instead of binding. */
  public long returnable() {
    long outputs = partition.parts() == 1 ? written : 0;
    while (Long.bitCount(outputs) > MAX_OUTPUTS) {
      outputs &= ~Long.highestOneBit(outputs);
    }
    return outputs;
  }

  /** Whether its outputs may be bound after it has run, if nothing waits for them at first. */
  public boolean mayBindUnwatchedAfterwards() {
    return isFunctional && isSilent && written != 0 && returnable() == written;
  }

  /** Whether its one output may be bound after it has run, whatever waits for it. */
  public boolean mayBindWatchedAfterwards() {
    return isFunctional && isLate && written != 0 && returnable() == written;
  }
}
