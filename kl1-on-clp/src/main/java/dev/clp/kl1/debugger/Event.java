package dev.clp.kl1.debugger;

/** What can happen to a goal (Hirano et al., section 3). */
enum Event {
  CALL,
  SUSPEND,
  RESUME,
  FAIL,
  SWAP
}
