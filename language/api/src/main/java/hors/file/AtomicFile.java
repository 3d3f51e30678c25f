package hors.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file all at once or not at all. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /**
   * Creates or replaces the file. A symbolic link stays a link, and a file that is replaced keeps
   * its permissions and, where the system allows it, its owner and group. A file with several hard
   * links is overwritten in place, since a new file would split them; a draft beside it holds the
   * content in case of a crash.
   */
  public static void write(Path path, byte[] content) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A device or a pipe, such as /dev/stdout, is written to and never replaced.
      Files.write(path, content);
      return;
    }
    Path target = behindLinks(path);
    boolean replaces = Files.exists(target);
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".hors-" + unique + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (replaces) {
          copyAccess(target, draft);
        }
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          out.write(rest);
        }
        if (replaces) {
          // Or a crash could leave an empty file in the place of the old one.
          out.force(false);
        }
      }
      if (replaces && hasOtherNames(target)) {
        overwrite(target, content);
      } else {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean hasOtherNames(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /** The file is cut only at the end, and gets its old content back if the new does not fit. */
  private static void overwrite(Path file, byte[] content) throws IOException {
    byte[] old = Files.readAllBytes(file);
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      try {
        out.write(content);
        out.setLength(content.length);
      } catch (IOException e) {
        out.seek(0);
        out.write(old);
        out.setLength(old.length);
        throw e;
      }
      out.getFD().sync();
    }
  }

  /** Unlike {@link Path#toRealPath}, this follows a link whose file is yet to be made. */
  private static Path behindLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPrivileged) {
      // Only an administrator can give a file away; it then belongs to whoever wrote it.
    }
  }
}
