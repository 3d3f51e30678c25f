package hors.batch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Why a file could not be read, written or processed. */
public record FileError(String message) {
  public static FileError reading(String path, IOException cause) {
    return new FileError("cannot read " + path + ": " + reason(cause));
  }

  public static FileError writing(String path, IOException cause) {
    return new FileError("cannot write " + path + ": " + reason(cause));
  }

  /** An empty folder is an error, so that a wrong path does not look like a passed check. */
  public static FileError empty(String folder) {
    return new FileError(
        "found no schemes or automata in " + folder + " (.hrs, .hors, .pda or .inf)");
  }

  /** A bug in this program. The other files are still processed. */
  public static FileError internal(String path, Throwable cause) {
    return new FileError("internal error, a fault of hors and not of " + path + ": " + cause);
  }

  public static FileError clash(String one, String other) {
    return new FileError(
        one + " and " + other + " have the same name, so one result would replace the other");
  }

  /** The message of a file system's exception is often just the path again. */
  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
  }
}
