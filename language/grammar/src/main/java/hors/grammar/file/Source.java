package hors.grammar.file;

import hors.grammar.Analyzer;
import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.analysis.Unread;
import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Require;
import hors.grammar.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that has been read and analysed.
 *
 * @param name the path as the user gave it, for messages
 */
public record Source(String name, Encoding encoding, Analysis analysis) {
  public static Source read(String name, Path path, Require require) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in, require);
    }
  }

  /** Reads no more of the stream than a file may hold. Bad content gives diagnostics. */
  public static Source read(String name, InputStream in, Require require) throws IOException {
    try {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        return unread(name, Code.LIMIT, Limits.FILE_TOO_LARGE);
      }
      Encoding encoding = Encoding.of(bytes);
      String text = encoding.decode(bytes);
      if (hasEarlyNul(text)) {
        String reason =
            "the file starts with zero bytes among its text, as a binary file does, or one in"
                + " UTF-32, or in UTF-16 without a byte-order mark; save it as UTF-8";
        return unread(name, Code.ENCODING, reason);
      }
      return of(name, encoding, text, require);
    } catch (OutOfMemoryError e) {
      return unread(name, Code.LIMIT, Limits.heapTooSmall());
    }
  }

  /** Analyses a text in the format of the name's extension, or else in the one that it shows. */
  public static Source of(String name, Encoding encoding, String text, Require require) {
    Format format = Format.ofFileName(name).or(() -> Format.ofText(text)).orElse(Format.HRS);
    return new Source(name, encoding, Analyzer.analyze(text, format, require));
  }

  /** No valid file has one in its first two characters: even a comment needs those to open. */
  private static boolean hasEarlyNul(String text) {
    return text.startsWith("\0") || text.startsWith("\0", 1);
  }

  private static Source unread(String name, Code code, String reason) {
    Format format = Format.ofFileName(name).orElse(Format.HRS);
    return new Source(name, Encoding.UTF_8, new Unread(format, "", code, reason));
  }
}
