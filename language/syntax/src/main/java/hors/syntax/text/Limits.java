package hors.syntax.text;

import java.nio.charset.StandardCharsets;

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

  public static String heapTooSmall() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "Java's heap of "
        + megabytes
        + " MB is too small for this file; raise it, for example with JAVA_TOOL_OPTIONS=-Xmx"
        + Math.max(1, megabytes / 256)
        + "g";
  }
}
