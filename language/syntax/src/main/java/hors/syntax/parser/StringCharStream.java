package hors.syntax.parser;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;

/** ANTLR's view of a string from some offset on. Its own stream would copy the whole file. */
final class StringCharStream extends ANTLRStringStream {
  private final String text;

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
    return text.substring(start, stop + 1);
  }
}
