package hors.lsp.workspace;

import hors.ide.verification.PropertyStatus;
import hors.ide.workspace.DefinitionSearch;
import hors.ide.workspace.FileDigest;
import hors.lsp.client.ClientSession;
import hors.lsp.client.VerificationSettings;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.Uris;
import hors.lsp.document.WorkerPools;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** {@code workspace/symbol}, and the {@code hors/overview} requests. */
public final class WorkspaceQueries {
  /** The files, which are not {@code complete} in a workspace that is past the limits. */
  record Overview(List<OverviewFile> files, boolean complete) {}

  /** A file that is too large to be read unasked has no verdict. */
  record OverviewFile(
      String uri, @Nullable String verdict, @Nullable Integer order, @Nullable String property) {}

  record DecideParams(@Nullable String uri) {}

  private final OpenDocuments documents;
  private final ClientSession session;
  private final WorkspaceIndex index = new WorkspaceIndex();

  public WorkspaceQueries(OpenDocuments documents, ClientSession session) {
    this.session = session;
    this.documents = documents;
  }

  @SuppressWarnings("deprecation") // Older clients send only rootUri.
  public void adoptFolders(InitializeParams params) {
    List<String> folders = urisOf(params.getWorkspaceFolders());
    folders.forEach(index::addFolder);
    if (folders.isEmpty() && params.getRootUri() != null) {
      index.addFolder(params.getRootUri());
    }
  }

  public void changeFolders(WorkspaceFoldersChangeEvent change) {
    urisOf(change.getRemoved()).forEach(index::removeFolder);
    urisOf(change.getAdded()).forEach(index::addFolder);
  }

  /** Lua writes an empty list as {}, which is read as one folder without a URI. */
  private static List<String> urisOf(@Nullable List<WorkspaceFolder> folders) {
    return folders == null
        ? List.of()
        : folders.stream()
            .filter(Objects::nonNull)
            .map(WorkspaceFolder::getUri)
            .filter(Objects::nonNull)
            .toList();
  }

  /** The rules of schemes and the states of automata that match. */
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbols(String query) {
    return documents.readAll(
        open -> {
          DefinitionSearch<String> search = new DefinitionSearch<>(query);
          for (WorkspaceFile file : index.list(open).files()) {
            file.digest().ifPresent(digest -> search.searchIn(file.uri(), digest));
          }
          return Either.forRight(search.best().stream().map(WorkspaceQueries::symbol).toList());
        });
  }

  /** Decides no property, so that the list comes soon. */
  @JsonRequest("hors/overview")
  public CompletableFuture<Overview> overview() {
    return documents.readAll(
        open -> {
          WorkspaceIndex.Listing listing = index.list(open);
          return new Overview(
              listing.files().stream().flatMap(file -> describe(file).stream()).toList(),
              listing.complete());
        });
  }

  /** A file's line of the overview, with its property decided unless the file is open. */
  @JsonRequest("hors/overview/decide")
  public CompletableFuture<@Nullable OverviewFile> decide(DecideParams params) {
    String uri = params.uri;
    if (uri == null) {
      throw WorkerPools.refusal("hors/overview/decide needs a uri");
    }
    return documents.<@Nullable OverviewFile>read(
        uri,
        () -> Uris.localPath(uri).flatMap(index::onDisk).flatMap(this::decided).orElse(null),
        snapshot -> describe(new WorkspaceFile.InEditor(snapshot)).orElse(null));
  }

  private Optional<OverviewFile> decided(ClosedFile file) {
    if (isPending(file)) {
      file.decide();
    }
    return describe(file);
  }

  private boolean isPending(WorkspaceFile file) {
    return file instanceof ClosedFile
        && file.property() == PropertyStatus.UNVERIFIED
        && session.settings().verification().when() != VerificationSettings.When.NEVER;
  }

  private Optional<OverviewFile> describe(WorkspaceFile file) {
    if (file instanceof ClosedFile closed && closed.isTooLarge()) {
      return Optional.of(new OverviewFile(file.uri(), null, null, null));
    }
    String property = isPending(file) ? "pending" : file.property().id();
    return file.digest()
        .map(
            digest ->
                new OverviewFile(
                    file.uri(),
                    digest.verdict().id(),
                    digest.order().isPresent() ? digest.order().getAsInt() : null,
                    digest.hasProperty() ? property : null));
  }

  /** With a range, this has the same JSON as the {@code SymbolInformation} of older clients. */
  private static WorkspaceSymbol symbol(DefinitionSearch.Match<String> match) {
    FileDigest.Definition head = match.definition();
    Range range =
        new Range(
            new Position(head.line(), head.column()),
            new Position(head.line(), head.column() + head.length()));
    return new WorkspaceSymbol(
        head.name(), SymbolKind.Function, Either.forLeft(new Location(match.file(), range)));
  }
}
