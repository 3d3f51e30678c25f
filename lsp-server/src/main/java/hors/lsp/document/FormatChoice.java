package hors.lsp.document;

import hors.grammar.analysis.Format;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides how a document is read: by its language, else by its extension, else by its text. */
final class FormatChoice {
  private static final Pattern GRAMMAR_LINE =
      Pattern.compile("(?m)^[\\h\\uFEFF]*+Grammar\\h*+\\.(?=\\s|\\(\\*|$)");

  private FormatChoice() {}

  /** Nothing for a Rust file or a Windows driver, which share their extensions with schemes. */
  static Optional<Format> of(String languageId, String uri, String text) {
    String path = Uris.path(uri).toLowerCase(Locale.ROOT);
    return switch (languageId) {
      case "hors-pda" -> Optional.of(Format.PDA);
      case "hors-infsat" -> Optional.of(Format.INFSAT);
      // Some editors give one language to all our files; no scheme has such a name and such a text.
      case "hors" ->
          Format.ofFileName(path)
              .filter(named -> named != Format.HRS && named == byText(text))
              .or(() -> Optional.of(Format.HRS));
      default -> byName(path, text);
    };
  }

  private static Optional<Format> byName(String path, String text) {
    Format named = Format.ofFileName(path).orElseGet(() -> byText(text));
    boolean driver =
        named == Format.INFSAT && byText(text) != named && !GRAMMAR_LINE.matcher(text).find();
    return named == Format.HOG || driver ? Optional.empty() : Optional.of(named);
  }

  private static Format byText(String text) {
    return Format.ofText(text).filter(format -> format != Format.HOG).orElse(Format.HRS);
  }
}
