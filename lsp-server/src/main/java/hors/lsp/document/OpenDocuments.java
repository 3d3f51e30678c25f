package hors.lsp.document;

import hors.lsp.client.ClientSession;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** The open documents. Edits and requests must reach it in the order in which they were sent. */
public final class OpenDocuments {
  private final ClientSession session;
  private final WorkerPools workers;
  private final Map<String, OpenDocument> open = new ConcurrentHashMap<>();
  private final ConversionFiles conversions = new ConversionFiles(this);

  public OpenDocuments(ClientSession session, WorkerPools workers) {
    this.session = session;
    this.workers = workers;
  }

  public void open(TextDocumentItem item) {
    String languageId = Objects.requireNonNullElse(item.getLanguageId(), "");
    OpenDocument document =
        new OpenDocument(item.getUri(), languageId, session, workers, conversions);
    OpenDocument old = open.put(Uris.normal(item.getUri()), document);
    if (old != null) {
      old.abandon();
    }
    document.open(item.getVersion(), item.getText());
    sourceChanged(item.getUri());
  }

  public void change(
      VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    OpenDocument document = open.get(Uris.normal(id.getUri()));
    if (document != null) {
      OpenDocument.Revision old = document.current();
      document.update(
          Objects.requireNonNullElse(id.getVersion(), old.version() + 1),
          TextChanges.apply(old.text(), changes));
      sourceChanged(id.getUri());
    }
  }

  /** Lets the automata that were made from a file see whether they are outdated. */
  public void sourceChanged(String uri) {
    open.values().forEach(document -> document.sourceChanged(uri));
  }

  public ConversionFiles conversions() {
    return conversions;
  }

  public void saved(String uri) {
    Optional.ofNullable(open.get(Uris.normal(uri))).ifPresent(OpenDocument::saved);
  }

  /**
   * Starts a long verification of the property of that name, or of all for null, whatever the
   * settings say.
   */
  public void verify(String uri, @Nullable String property) {
    Optional.ofNullable(open.get(Uris.normal(uri)))
        .orElseThrow(() -> WorkerPools.refusal("No scheme is open at " + uri))
        .verifyAtLength(property);
  }

  public void cancelVerification(String uri, @Nullable String property) {
    Optional.ofNullable(open.get(Uris.normal(uri)))
        .ifPresent(document -> document.cancelVerification(property));
  }

  public void close(String uri) {
    OpenDocument document = open.remove(Uris.normal(uri));
    if (document != null) {
      document.silence();
      workers.releaseMemorySoon();
      sourceChanged(uri);
    }
  }

  /** Hides or brings back the diagnostics of a file, or of all in a folder, that is still open. */
  public void setDeleted(String uri, boolean deleted) {
    String place = Uris.normal(uri);
    Consumer<OpenDocument> change = deleted ? OpenDocument::deleted : OpenDocument::restore;
    open.forEach(
        (key, document) -> {
          if (key.equals(place) || key.startsWith(place + "/")) {
            change.accept(document);
          }
        });
  }

  public void checkAll() {
    open.values().forEach(OpenDocument::checkAgain);
  }

  /**
   * Answers a request from the text as it is now, on a thread with a deep stack that is interrupted
   * if the client cancels. Call it on the thread that received the request.
   *
   * @param otherwise the answer for a document that is not open, or in another language
   */
  public <T extends @Nullable Object> CompletableFuture<T> read(
      String uri, Supplier<T> otherwise, Function<DocumentSnapshot, T> answer) {
    Optional<OpenDocument.Revision> revision = revision(uri);
    return workers.answer(
        () -> {
          Optional<DocumentSnapshot> snapshot = revision.flatMap(OpenDocument.Revision::snapshot);
          return snapshot.isPresent() ? answer.apply(snapshot.get()) : otherwise.get();
        });
  }

  /** The same, but with no such document the request fails and says so. */
  public <T extends @Nullable Object> CompletableFuture<T> read(
      String uri, Function<DocumentSnapshot, T> answer) {
    return read(
        uri,
        () -> {
          throw WorkerPools.refusal("No scheme or automaton is open at " + uri);
        },
        answer);
  }

  /** Answers a request from all open schemes and automata, in the same way. */
  public <T> CompletableFuture<T> readAll(Function<List<DocumentSnapshot>, T> answer) {
    List<OpenDocument.Revision> all = open.values().stream().map(OpenDocument::current).toList();
    return workers.answer(
        () -> answer.apply(all.stream().flatMap(each -> each.snapshot().stream()).toList()));
  }

  /** Whether the document is still open with the text of the snapshot. */
  public boolean isCurrent(DocumentSnapshot snapshot) {
    return revision(snapshot.uri()).filter(now -> now.text().equals(snapshot.text())).isPresent();
  }

  Optional<OpenDocument.Revision> revision(String uri) {
    return Optional.ofNullable(open.get(Uris.normal(uri))).map(OpenDocument::current);
  }
}
