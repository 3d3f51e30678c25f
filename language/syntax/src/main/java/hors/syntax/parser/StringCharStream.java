package hors.syntax.parser;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.jspecify.annotations.Nullable;

/** ANTLR's view of a string from some offset on. Its own stream would copy the whole file. */
final class StringCharStream extends ANTLRStringStream {
  private final String text;

  /** The latest texts, by a hash. Names repeat, and a syntax tree need not hold each many times. */
  private final @Nullable String[] recent = new String[128];

  StringCharStream(String text, int start) {
    this.text = text;
    n = text.length();
    p = start;
  }

  @Override
  public void consume() {
    if (p < n) {
      p++;
    }
  }

  @Override
  public int LA(int distance) {
    int index = distance < 0 ? p + distance : p + distance - 1;
    return index < 0 || index >= n ? CharStream.EOF : text.charAt(index);
  }

  @Override
  public String substring(int start, int stop) {
    int length = stop + 1 - start;
    if (length == 0) {
      return "";
    }
    int slot = (31 * text.charAt(start) + 7 * text.charAt(stop) + length) % recent.length;
    String known = recent[slot];
    if (known == null || known.length() != length || !text.startsWith(known, start)) {
      known = text.substring(start, stop + 1);
      recent[slot] = known;
    }
    return known;
  }
}
