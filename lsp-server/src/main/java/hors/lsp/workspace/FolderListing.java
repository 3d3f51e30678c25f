package hors.lsp.workspace;

import hors.syntax.text.FileFormat;
import hors.theory.support.Cancellation;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The files below some folders that have one of our extensions.
 *
 * @param complete false if the search stopped at a limit
 */
record FolderListing(Set<Path> files, boolean complete) {
  private static final Logger LOG = Logger.getLogger(FolderListing.class.getName());
  private static final int MOST_FILES = 2_000;

  /** A workspace can be a whole home folder. */
  private static final int MOST_ENTRIES = 50_000;

  /** Goes level by level, so that a limit cuts off the deepest files. */
  static FolderListing of(Collection<Path> roots) {
    Set<Path> files = new LinkedHashSet<>();
    Deque<Path> folders = new ArrayDeque<>(roots);
    int entries = 0;
    while (!folders.isEmpty()) {
      try (DirectoryStream<Path> folder = Files.newDirectoryStream(folders.remove())) {
        for (Path entry : folder) {
          Cancellation.check();
          String name = String.valueOf(entry.getFileName());
          if (++entries > MOST_ENTRIES) {
            return new FolderListing(files, false);
          } else if (name.startsWith(".") || name.equals("node_modules")) {
            continue;
          }
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            folders.add(entry);
          } else if (isOurs(name) && Files.isRegularFile(entry)) {
            if (files.size() == MOST_FILES) {
              return new FolderListing(files, false);
            }
            files.add(entry);
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        LOG.log(Level.FINE, "a folder cannot be listed", e);
      }
    }
    return new FolderListing(files, true);
  }

  /** Rust has HOG's extension. */
  private static boolean isOurs(String name) {
    return FileFormat.ofFileName(name).filter(format -> format != FileFormat.HOG).isPresent();
  }
}
