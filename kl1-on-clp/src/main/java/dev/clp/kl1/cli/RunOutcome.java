package dev.clp.kl1.cli;

import java.util.List;

/**
 * All that can be seen of one run from outside.
 *
 * @param out the bytes of standard output, one to a character
 * @param err likewise, what the program itself wrote on standard error
 * @param problems the messages about what went wrong
 */
record RunOutcome(int status, String out, String err, List<String> problems) {
  /**
   * What is compared. A message's indented details are left out, since which waiting goals can
   * still be shown depends on the collector.
   */
  RunOutcome essence() {
    List<String> headings = problems.stream().map(RunOutcome::withoutDetails).toList();
    return new RunOutcome(status, out, err, headings);
  }

  private static String withoutDetails(String problem) {
    return problem.replaceAll("\n {4}.*", "");
  }
}
