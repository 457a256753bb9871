package dev.clp.internal.word;

/** Tells where a collection has moved the cells. */
public interface Forwarding {
  /** The word as it must now read: unchanged unless it points to a cell that was moved. */
  long forward(long word);
}
