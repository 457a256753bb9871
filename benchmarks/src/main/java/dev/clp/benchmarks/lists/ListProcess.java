package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.ChildJvm;

/** Runs one list program as a whole process, and prints its checksum and its peak memory. */
public final class ListProcess {
  private ListProcess() {}

  public static void main(String[] arguments) {
    ListProgram program = ListProgram.valueOf(arguments[0]);
    boolean onClp = arguments[1].equals("clp");
    long checksum = 0;
    for (int round = 0; round < program.roundsInProcess(); round++) {
      checksum += onClp ? program.onClp(program.size()) : program.onPlainJava(program.size());
    }
    System.out.println(checksum);
    System.out.println(ChildJvm.ownPeakKilobytes());
  }
}
