package dev.clp.kl1.terminal;

import java.io.IOException;

/** Asks a shell about terminals, since Java tells only whether standard output is one too. */
final class Ttys {
  private Ttys() {}

  static boolean areInputAndError() {
    try {
      ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t 0 && test -t 2");
      return test.inheritIO().start().waitFor() == 0;
    } catch (IOException noShell) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
