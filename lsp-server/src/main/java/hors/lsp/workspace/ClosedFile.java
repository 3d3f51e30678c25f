package hors.lsp.workspace;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.slow.Memoized;
import hors.file.FileEncoding;
import hors.ide.EditorFile;
import hors.ide.verification.FileVerification;
import hors.ide.verification.PropertyStatus;
import hors.ide.workspace.FileDigest;
import hors.lsp.document.FormatChoice;
import hors.theory.support.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.Lock;

/**
 * A version of a file on disk. It keeps what was found out, and neither the text nor its analysis.
 */
final class ClosedFile implements WorkspaceFile {
  /** Seven times the largest public scheme. */
  private static final long MOST_BYTES = 1 << 20;

  /**
   * Short, since a workspace may hold hundreds of hard problems. Opening a file gives it longer.
   */
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private final Path path;
  private final long size;
  private final FileTime modified;
  private final Memoized<Optional<FileDigest>> digest;
  private final Memoized<PropertyStatus> decision;
  private volatile PropertyStatus property = PropertyStatus.UNVERIFIED;

  /** Files that share the locks are read one at a time, and decided one at a time. */
  ClosedFile(Path path, BasicFileAttributes attributes, Lock reading, Lock deciding) {
    this.path = path;
    size = attributes.size();
    modified = attributes.lastModifiedTime();
    digest = new Memoized<>(reading);
    decision = new Memoized<>(deciding);
  }

  boolean isStill(BasicFileAttributes now) {
    return now.size() == size && now.lastModifiedTime().equals(modified);
  }

  /** Whether it is past the size that is read without being opened. */
  boolean isTooLarge() {
    return size > MOST_BYTES;
  }

  @Override
  public String uri() {
    return path.toUri().toString();
  }

  @Override
  public Optional<FileDigest> digest() {
    Cancellation.check();
    return digest.get(() -> analyse().map(EditorFile::new).map(FileDigest::of));
  }

  @Override
  public PropertyStatus property() {
    return property;
  }

  void decide() {
    property =
        decision.get(() -> analyse().flatMap(ClosedFile::verify).orElse(PropertyStatus.UNVERIFIED));
  }

  private static Optional<PropertyStatus> verify(Analysis analysis) {
    FileVerification verification = new FileVerification(analysis);
    verification.ask(TIMEOUT);
    verification.runs().forEach(run -> run.make(() -> {}));
    return verification.status();
  }

  private Optional<Analysis> analyse() {
    if (isTooLarge()) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Files.readAllBytes(path);
      String text = FileEncoding.of(bytes).decode(bytes);
      // The level changes only severities, which nothing here looks at.
      return FormatChoice.of("", uri(), text)
          .map(format -> Analyzer.analyze(text, format, RequireLevel.DEFAULT));
    } catch (IOException unreadable) {
      // An interrupt may end a read in this way too, and must not pass for a result.
      Cancellation.check();
      return Optional.empty();
    }
  }
}
