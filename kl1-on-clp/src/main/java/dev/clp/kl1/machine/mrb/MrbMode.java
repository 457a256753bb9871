package dev.clp.kl1.machine.mrb;

/** How much of the Multiple Reference Bit scheme a machine uses. */
public enum MrbMode {
  /** The whole scheme: what a white pointer gives up goes to a free list at once. */
  FULL,
  /** The bit, reuse and update in place. All other garbage is left to compaction. */
  UPDATE,
  /** Every pointer is black. */
  OFF;

  /** Free lists belong to one thread, so a mode that has them allows only one worker. */
  public boolean hasFreeLists() {
    return this == FULL;
  }
}
