package hors.file;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.UnreadableFile;
import hors.convert.automaton.ConversionRecord;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that has been read and analysed.
 *
 * @param name the path as the user gave it, for messages
 */
public record SourceFile(String name, FileEncoding encoding, Analysis analysis) {
  public static SourceFile read(String name, Path path, RequireLevel require) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in, require);
    }
  }

  /** Reads no more of the stream than a file may hold. Bad content gives diagnostics. */
  public static SourceFile read(String name, InputStream in, RequireLevel require)
      throws IOException {
    try {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        return unread(name, Code.LIMIT, Limits.FILE_TOO_LARGE);
      }
      FileEncoding encoding = FileEncoding.of(bytes);
      String text = encoding.decode(bytes);
      if (hasEarlyNul(text)) {
        String reason =
            "the file starts with zero bytes among its text, as a binary file does, or one in"
                + " UTF-32, or in UTF-16 without a byte-order mark; save it as UTF-8";
        return unread(name, Code.ENCODING, reason);
      }
      return of(name, encoding, text, require);
    } catch (OutOfMemoryError e) {
      return new SourceFile(
          name,
          FileEncoding.UTF_8,
          new UnreadableFile(FileFormat.ofFileName(name).orElse(FileFormat.HRS), "", e));
    }
  }

  /** Analyses a text in the format of the name's extension, or else in the one that it shows. */
  public static SourceFile of(
      String name, FileEncoding encoding, String text, RequireLevel require) {
    FileFormat format =
        FileFormat.ofFileName(name).or(() -> FileFormat.ofText(text)).orElse(FileFormat.HRS);
    return new SourceFile(name, encoding, Analyzer.analyze(text, format, require));
  }

  /** No valid file has one in its first two characters: even a comment needs those to open. */
  private static boolean hasEarlyNul(String text) {
    return text.startsWith("\0") || text.startsWith("\0", 1);
  }

  private static SourceFile unread(String name, Code code, String reason) {
    FileFormat format = FileFormat.ofFileName(name).orElse(FileFormat.HRS);
    return new SourceFile(name, FileEncoding.UTF_8, new UnreadableFile(format, "", code, reason));
  }

  /** The file of that name in the folder of another, if it is there and can be read. */
  public static Optional<SourceFile> beside(Path other, String name) {
    try {
      Path path = other.resolveSibling(name);
      return Files.isRegularFile(path)
          ? Optional.of(read(name, path, RequireLevel.TYPED))
              .filter(file -> file.analysis instanceof SchemeAnalysis)
          : Optional.empty();
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  /** The warning for a generated automaton at this path, if the scheme beside it has changed. */
  public Optional<Diagnostic> outdatedAt(Path path) {
    return ConversionRecord.in(analysis.text())
        .filter(made -> analysis.format() == FileFormat.PDA)
        .filter(
            made ->
                beside(path, made.source())
                    .filter(scheme -> !made.isMadeFrom(scheme.analysis))
                    .isPresent())
        .map(ConversionRecord::outdated);
  }
}
