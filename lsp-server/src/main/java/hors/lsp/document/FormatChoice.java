package hors.lsp.document;

import hors.syntax.text.FileFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides how a document is read: by its language, else by its extension, else by its text. */
public final class FormatChoice {
  private static final Pattern GRAMMAR_LINE =
      Pattern.compile("(?m)^[\\h\\uFEFF]*+Grammar\\h*+\\.(?=\\s|\\(\\*|$)");

  private FormatChoice() {}

  /** Nothing for a Rust file or a Windows driver, which share their extensions with schemes. */
  public static Optional<FileFormat> of(String languageId, String uri, String text) {
    String path = Uris.path(uri).toLowerCase(Locale.ROOT);
    return switch (languageId) {
      case "hors-pda" -> Optional.of(FileFormat.PDA);
      case "hors-infsat" -> Optional.of(FileFormat.INFSAT);
      // Some editors give one language to all our files; no scheme has such a name and such a text.
      case "hors" ->
          FileFormat.ofFileName(path)
              .filter(named -> named != FileFormat.HRS && named == byText(text))
              .or(() -> Optional.of(FileFormat.HRS));
      default -> byName(path, text);
    };
  }

  private static Optional<FileFormat> byName(String path, String text) {
    FileFormat named = FileFormat.ofFileName(path).orElseGet(() -> byText(text));
    boolean driver =
        named == FileFormat.INFSAT && byText(text) != named && !GRAMMAR_LINE.matcher(text).find();
    return named == FileFormat.HOG || driver ? Optional.empty() : Optional.of(named);
  }

  private static FileFormat byText(String text) {
    return FileFormat.ofText(text)
        .filter(format -> format != FileFormat.HOG)
        .orElse(FileFormat.HRS);
  }
}
