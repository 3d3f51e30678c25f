package hors.syntax.text;

import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The sizes past which input gets a {@code limit} diagnostic. */
public final class Limits {
  /** Of a file that is read or generated. */
  public static final int FILE_BYTES = 16 << 20;

  public static final int NESTING = 10_000;

  /** The largest number, width or arity. */
  public static final int NUMBER = 1_000_000;

  /** How many branches a partly applied {@code _case} may leave off. */
  public static final int OMITTED_BRANCHES = 256;

  public static final String FILE_TOO_LARGE = "the file is larger than the limit of 16 MB";

  private Limits() {}

  /** Whether the text, as UTF-8, is over the limit for a file. */
  public static boolean isTooLarge(String text) {
    return text.length() > FILE_BYTES
        || (text.length() > FILE_BYTES / 3
            && text.getBytes(StandardCharsets.UTF_8).length > FILE_BYTES);
  }

  /** What ran out, and how to give Java more of it. */
  public static String shortage(OutOfMemoryError error) {
    return String.valueOf(error.getMessage()).contains("native thread")
        ? "Java could not start a thread; raise this shell's limit on address space (ulimit -v) or on processes (ulimit -u), or leave more of that space free with a smaller heap (-Xmx)"
        : heapTooSmall();
  }

  public static String heapTooSmall() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String option = "-Xmx" + Math.max(2, megabytes / 256) + "g";
    return "Java's heap of "
        + megabytes
        + " MB is too small for this file; raise it, for example with "
        + setting(option);
  }

  /**
   * Where a heap size wins over the one in force. Our launchers name their own place in a property.
   */
  private static String setting(String option) {
    if (Objects.toString(System.getenv("_JAVA_OPTIONS"), "")
        .matches("(?s).*-(Xmx|XX:MaxHeapSize).*")) {
      return "_JAVA_OPTIONS=" + option;
    }
    String place =
        System.getProperty(
            "hors.javaOptions", System.getProperty("maven.home") == null ? "" : "MAVEN_OPTS");
    if (place.isEmpty()) {
      return "the option " + option + " of java";
    }
    return place.contains(".") ? option + " in the setting " + place : place + "=" + option;
  }
}
