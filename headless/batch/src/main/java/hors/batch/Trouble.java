package hors.batch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A path that could not be used, and why. */
public record Trouble(String path, String message) {
  public static Trouble reading(String path, IOException cause) {
    return new Trouble(path, "cannot read " + path + ": " + reason(cause));
  }

  public static Trouble writing(String path, IOException cause) {
    return new Trouble(path, "cannot write " + path + ": " + reason(cause));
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
