package hors.syntax.text;

import java.util.Locale;
import java.util.Optional;

/** The kinds of file that can be read. */
public enum FileFormat {
  /** Schemes as TRecS and HorSat write them. */
  HRS("hrs", "hors"),
  /** Pushdown automata, collapsible or not. */
  PDA("pda"),
  /** Schemes as InfSat writes them. Windows drivers share the extension. */
  INFSAT("inf"),
  /** Schemes as HOG writes them. Rust shares the extension. */
  HOG("rs");

  @SuppressWarnings("ImmutableEnumChecker") // Never handed out.
  private final String[] extensions;

  FileFormat(String... extensions) {
    this.extensions = extensions;
  }

  /** The format that a file's extension stands for, in either case. */
  public static Optional<FileFormat> ofFileName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (FileFormat format : values()) {
      for (String extension : format.extensions) {
        if (lower.endsWith("." + extension)) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  /** The format that a text shows by its marks; a scheme without {@code %BEGING} shows none. */
  public static Optional<FileFormat> ofText(String text) {
    return FormatDetection.formatOf(text);
  }

  /** The extension of a file that is written in this format, without the dot. */
  public String extension() {
    return extensions[0];
  }
}
