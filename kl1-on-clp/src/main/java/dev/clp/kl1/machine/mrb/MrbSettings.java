package dev.clp.kl1.machine.mrb;

/**
 * How a machine manages and watches its cells.
 *
 * @param checks whether the heap is examined between reductions
 * @param counts whether a {@link Ledger} is kept
 */
public record MrbSettings(MrbMode mode, boolean checks, boolean counts) {
  public static final MrbSettings DEFAULT = new MrbSettings(MrbMode.UPDATE, false, false);
}
