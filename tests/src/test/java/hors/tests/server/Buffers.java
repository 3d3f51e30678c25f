package hors.tests.server;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** Positions and changes as the protocol defines them, worked out without the server's own code. */
final class Buffers {
  private Buffers() {}

  static Position position(String text, int offset) {
    int line = 0;
    int start = 0;
    for (int i = 0; i < offset; i++) {
      if (endsLine(text, i)) {
        line++;
        start = i + 1;
      }
    }
    return new Position(line, offset - start);
  }

  static int offset(String text, Position position) {
    int offset = 0;
    for (int line = 0; line < position.getLine() && offset < text.length(); offset++) {
      line += endsLine(text, offset) ? 1 : 0;
    }
    int limit = (int) Math.min(text.length(), (long) offset + position.getCharacter());
    while (offset < limit && text.charAt(offset) != '\n' && text.charAt(offset) != '\r') {
      offset++;
    }
    return offset;
  }

  static String apply(String text, TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    return range == null
        ? change.getText()
        : text.substring(0, offset(text, range.getStart()))
            + change.getText()
            + text.substring(offset(text, range.getEnd()));
  }

  private static boolean endsLine(String text, int index) {
    return text.charAt(index) == '\n'
        || (text.charAt(index) == '\r' && !text.startsWith("\n", index + 1));
  }
}
