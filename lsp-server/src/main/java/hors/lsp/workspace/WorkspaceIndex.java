package hors.lsp.workspace;

import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.Uris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The files of the workspace's folders. It works only for a request, and what a cancelled request
 * has finished is kept for the next.
 */
final class WorkspaceIndex {
  /** The files in the order of their URIs, and whether the folders were searched to the end. */
  record Listing(List<WorkspaceFile> files, boolean complete) {}

  private final Set<Path> roots = ConcurrentHashMap.newKeySet();
  private final Map<Path, ClosedFile> known = new ConcurrentHashMap<>();
  private final Lock reading = new ReentrantLock(true);
  private final Lock deciding = new ReentrantLock(true);

  void addFolder(String uri) {
    Uris.localPath(uri).ifPresent(roots::add);
  }

  void removeFolder(String uri) {
    Uris.localPath(uri).ifPresent(roots::remove);
  }

  /** The open documents, wherever they lie, and the other files of the folders. */
  Listing list(List<DocumentSnapshot> open) {
    FolderListing found = FolderListing.of(roots);
    known.keySet().retainAll(found.files());
    Map<String, WorkspaceFile> files = new TreeMap<>();
    for (Path path : found.files()) {
      onDisk(path).ifPresent(file -> files.put(Uris.normal(file.uri()), file));
    }
    for (DocumentSnapshot snapshot : open) {
      if (!Uris.isReadOnly(snapshot.uri())) {
        files.put(Uris.normal(snapshot.uri()), new WorkspaceFile.InEditor(snapshot));
      }
    }
    return new Listing(List.copyOf(files.values()), found.complete());
  }

  /** The version that is there now. */
  Optional<ClosedFile> onDisk(Path path) {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return !now.isRegularFile()
          ? Optional.empty()
          : Optional.of(
              known.compute(
                  path,
                  (key, old) ->
                      old != null && old.isStill(now)
                          ? old
                          : new ClosedFile(path, now, reading, deciding)));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
