package dev.clp.processor.weave.plan;

import java.util.Locale;

/** Spells a constant for a listing. */
final class Words {
  private Words() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
