package dev.clp.kl1.code;

/** Whose KL1 a program is written in. */
public enum Dialect {
  KLIC,
  PDSS
}
