package dev.clp.kl1.syntax;

import dev.clp.internal.text.TextDecoder;
import dev.clp.internal.text.UndecodableTextException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Finds the encoding of a source file: one of Unicode's, or one of the three Japanese ones. */
public final class SourceDecoder {
  private SourceDecoder() {}

  /** If no encoding fits, the exception tells where the file stops being UTF-8. */
  public static String decode(byte[] bytes) throws UndecodableTextException {
    String text;
    try {
      text = TextDecoder.decode(bytes);
    } catch (UndecodableTextException notUnicode) {
      // Most EUC-JP is also Shift_JIS, as half-width kana, but hardly any the other way round.
      return japanese(bytes, "EUC-JP")
          .or(() -> japanese(bytes, "windows-31j"))
          .or(() -> japanese(bytes, "x-eucJP-Open"))
          .orElseThrow(() -> notUnicode);
    }
    boolean shiftsToKanji = text.contains("\033$B") || text.contains("\033$@");
    return shiftsToKanji ? japanese(bytes, "ISO-2022-JP").orElse(text) : text;
  }

  private static Optional<String> japanese(byte[] bytes, String encoding) {
    if (!Charset.isSupported(encoding)) {
      return Optional.empty();
    }
    try {
      return Optional.of(TextDecoder.decode(bytes, Charset.forName(encoding)));
    } catch (UndecodableTextException e) {
      return Optional.empty();
    }
  }
}
