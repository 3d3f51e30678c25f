package hors.lsp.document;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.Conversion;
import hors.convert.automaton.ConversionRecord;
import hors.file.SourceFile;
import hors.ide.EditorFile;
import hors.ide.action.ConversionOffer;
import hors.ide.action.GeneratedAutomaton;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the scheme of a generated automaton, and the automaton of a scheme, open or on disk. */
public final class ConversionFiles {
  /** A generated automaton's scheme, as the editor or else the disk has it. */
  public record Source(GeneratedAutomaton pair, DocumentSnapshot scheme) {}

  /**
   * Where a conversion's result goes.
   *
   * @param old the text that it replaces, if the file is the scheme's own automaton
   * @param version of that text, if it is open
   */
  public record Destination(String uri, @Nullable String old, @Nullable Integer version) {}

  private record OnDisk(String uri, long size, long modified) {}

  private final OpenDocuments documents;

  /** So that each hover does not read and convert a closed scheme again. */
  private final Cache<OnDisk, DocumentSnapshot> closed =
      CacheBuilder.newBuilder().maximumSize(2).softValues().build();

  ConversionFiles(OpenDocuments documents) {
    this.documents = documents;
  }

  static Optional<ConversionRecord> recordOf(DocumentSnapshot automaton) {
    return automaton.analysis().format() == FileFormat.PDA
        ? ConversionRecord.in(automaton.text())
        : Optional.empty();
  }

  /** Nothing for any other file, and if the scheme cannot be found. */
  public Optional<Source> sourceOf(DocumentSnapshot automaton) {
    return recordOf(automaton)
        .flatMap(
            made ->
                scheme(Uris.beside(automaton.uri(), made.source()))
                    .map(
                        scheme ->
                            new Source(
                                new GeneratedAutomaton(automaton.file(), made, scheme.file()),
                                scheme)));
  }

  private Optional<DocumentSnapshot> scheme(String uri) {
    return documents
        .revision(uri)
        .flatMap(OpenDocument.Revision::snapshot)
        .or(() -> Uris.localPath(uri).flatMap(path -> read(uri, path)))
        .filter(found -> found.analysis() instanceof SchemeAnalysis);
  }

  private Optional<DocumentSnapshot> read(String uri, Path path) {
    OnDisk key = new OnDisk(uri, path.toFile().length(), path.toFile().lastModified());
    Optional<DocumentSnapshot> found =
        Optional.ofNullable(closed.getIfPresent(key))
            .or(
                () ->
                    SourceFile.beside(path, Uris.fileName(uri))
                        .map(
                            file -> new DocumentSnapshot(uri, 0, new EditorFile(file.analysis()))));
    found.ifPresent(snapshot -> closed.put(key, snapshot));
    return found;
  }

  /**
   * The first of {@code NAME.ext}, {@code NAME-2.ext}, … that is free, or that this conversion made
   * of this scheme and no one has changed since.
   */
  public Destination destination(DocumentSnapshot scheme, Conversion target, String extension) {
    for (int number = 1; ; number++) {
      String uri = Uris.sibling(scheme.uri(), (number == 1 ? "" : "-" + number) + "." + extension);
      Optional<OpenDocument.Revision> open = documents.revision(uri);
      if (open.isEmpty() && !Uris.existsOnDisk(uri)) {
        return new Destination(uri, null, null);
      }
      Optional<String> own =
          open.map(OpenDocument.Revision::text)
              .or(() -> textOnDisk(uri))
              .filter(text -> isOwn(text, scheme, target));
      if (own.isPresent()) {
        return new Destination(
            uri, own.get(), open.map(OpenDocument.Revision::version).orElse(null));
      }
    }
  }

  private static boolean isOwn(String text, DocumentSnapshot scheme, Conversion target) {
    return ConversionRecord.in(text)
        .filter(
            made ->
                made.source().equals(scheme.fileName())
                    && made.conversion().equals(target.id())
                    && ConversionOffer.OPTIONS.containsAll(made.options())
                    && made.isIntact(text))
        .isPresent();
  }

  /** As the editor or else the disk has it. */
  public Optional<String> textOf(String uri) {
    return documents.revision(uri).map(OpenDocument.Revision::text).or(() -> textOnDisk(uri));
  }

  /** Nothing for a file that cannot be read, or that no conversion could have written. */
  public static Optional<String> textOnDisk(String uri) {
    try {
      Path path = Uris.localPath(uri).filter(Files::isRegularFile).orElse(null);
      return path == null || Files.size(path) > Limits.FILE_BYTES
          ? Optional.empty()
          : Optional.of(Files.readString(path));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
