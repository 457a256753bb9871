package dev.clp.processor.weave.plan;

/**
 * One step, and the instruction that it is taken at.
 *
 * @param position the instruction's index in the method's normalised code
 * @param place how the listing names the instruction
 */
public record Site(int position, String place, Step step) {
  String describe() {
    return place + ": " + step.describe();
  }
}
