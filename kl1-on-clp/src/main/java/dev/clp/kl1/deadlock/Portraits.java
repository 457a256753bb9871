package dev.clp.kl1.deadlock;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.gc.KeptTerms;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.TermWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The texts of the stuck goals that a report may show. Others may go on binding their arguments,
 * and the text must not depend on when a collection found the goal. So an argument is kept, and
 * written anew after each time slice, until its text is complete or too long.
 */
final class Portraits {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record OpenArgument(String[] texts, int index, Shoen shoen) {}

  private static final int MAX_ARGUMENTS = 20;
  private static final int MAX_ARGUMENT_BYTES = 40;
  private static final int MAX_OPEN = 128;
  private static final String CUT_OFF = "...";

  private final Store store;
  private final KeptTerms terms;
  private final List<OpenArgument> open = new ArrayList<>();

  Portraits(Store store, KeptTerms terms) {
    this.store = store;
    this.terms = terms;
  }

  /** Gives the latest text of some black arguments, in brackets if there are any. */
  Supplier<String> of(long[] arguments, Shoen shoen) {
    String[] texts = new String[Math.min(arguments.length, MAX_ARGUMENTS + 1)];
    Arrays.fill(texts, CUT_OFF);
    for (int i = 0; i < Math.min(arguments.length, MAX_ARGUMENTS); i++) {
      texts[i] = write(arguments[i]);
      if (Words.isPointer(arguments[i]) && mayChange(texts[i]) && open.size() < MAX_OPEN) {
        open.add(new OpenArgument(texts, i, shoen));
        terms.add(arguments[i]);
      }
    }
    return () -> texts.length == 0 ? "" : "(" + String.join(",", texts) + ")";
  }

  void refresh() {
    for (int i = open.size() - 1; i >= 0; i--) {
      OpenArgument argument = open.get(i);
      long term = store.deref(terms.get(i));
      String text = Words.isVariable(term) ? "_" : write(term);
      argument.texts()[argument.index()] = text;
      if (!mayChange(text) || argument.shoen().hasEnded()) {
        terms.remove(i);
        open.set(i, open.get(open.size() - 1));
        open.remove(open.size() - 1);
      }
    }
  }

  private String write(long term) {
    return TermWriter.describe(store, term, MAX_ARGUMENT_BYTES);
  }

  private static boolean mayChange(String text) {
    return text.contains("_") && !text.endsWith(CUT_OFF);
  }
}
