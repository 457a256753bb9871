package dev.clp.internal.heap.policy;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.word.RawWords;

/** A policy over bare figures. A test says what was allocated and what a marking found. */
@RawWords
final class PolicyRig {
  static final long JAVA_BYTES = 4L << 30;
  static final HeapPolicy ROOMY = HeapPolicy.defaults().withMaxBytes(1L << 30);

  final HeapState state = new HeapState();
  final Policy policy;
  final SafepointSchedule schedule;

  PolicyRig(HeapPolicy settings) {
    policy = Policy.of(settings, state, JAVA_BYTES);
    schedule = policy.schedule();
  }

  /** Pushes a scope, and returns the one below. */
  long enter() {
    long outer = state.scope;
    state.scope = Scope.nested(outer, state.top);
    return outer;
  }

  void allocate(int wordCount) {
    state.top += wordCount;
  }

  /** The region from the base up has been compacted to so many words. */
  void compacted(int base, int liveWords) {
    int topBefore = state.top;
    state.top = base + liveWords;
    state.reclaimedWords += topBefore - state.top;
    policy.afterMarking(base, topBefore, liveWords);
  }

  /** The innermost scope has been collected whole, and so many words have grown old. */
  void collectedWhole(int liveWords) {
    int floor = state.floor();
    compacted(floor, liveWords);
    state.generations().reserve(state.scope);
    state.generations().set(state.scope, floor, policy.nextMajorAt(floor));
    state.scope = Scope.aged(state.scope, state.top);
  }

  /** Allocates a cell at a time until a loop is due, and returns the words that it took. */
  int wordsUntilDue() {
    int start = state.top;
    while (!state.isDue()) {
      allocate(2);
    }
    return state.top - start;
  }

  int wordsUntilMajor() {
    int start = state.top;
    while (!policy.isMajorDue(state.scope)) {
      allocate(2);
    }
    return state.top - start;
  }
}
