package hors.batch;

import java.io.File;

/** Small pieces of wording. */
public final class MessageText {
  private MessageText() {}

  /** Such as {@code 1 file} and {@code 2 files}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A path as it can be pasted into a shell, as an argument that is not taken for an option. */
  static String shellWord(String path) {
    String word = path.startsWith("-") && path.length() > 1 ? "./" + path : path;
    if (word.matches("[\\p{L}\\p{N}_./:+@=,-]+")) {
      return word;
    }
    return File.separatorChar == '\\' ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }
}
