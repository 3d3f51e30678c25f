package hors.pictures;

import hors.syntax.text.PrintableText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Shortens, measures and wraps the text of labels. */
public final class LabelText {
  private static final int LONGEST_NAME = 60;
  private static final int LINE_LENGTH = 68;
  private static final int SHORTEST_LINE = 24;

  /** The advance of the widest common monospaced fonts, in ems. */
  private static final double CELL = 0.605;

  private LabelText() {}

  /** A name as a label shows it: printable, and cut if it is very long. */
  public static String shown(String name) {
    return shown(name, LONGEST_NAME);
  }

  /** The same for a text of at most so many characters. */
  public static String shown(String name, int longest) {
    StringBuilder kept = new StringBuilder();
    name.codePoints().limit(longest).forEach(kept::appendCodePoint);
    return PrintableText.of(kept.toString()) + (kept.length() < name.length() ? "…" : "");
  }

  static int width(String text, int fontSize) {
    return (int) Math.ceil(text.codePoints().map(LabelText::cells).sum() * CELL * fontSize);
  }

  /** Few monospaced fonts go past Latin, Greek, Cyrillic and the common signs. */
  private static int cells(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return c < 0x530 || (c >= 0x1E00 && c < 0x2300) ? 1 : 2;
  }

  /** Breaks prose into lines at its spaces, to fit so many pixels if it can. */
  static List<String> wrap(String prose, int room) {
    int length =
        Math.max(SHORTEST_LINE, Math.min(LINE_LENGTH, (int) (room / (CELL * Label.FONT_SIZE))));
    List<String> lines = new ArrayList<>();
    String rest = prose;
    while (rest.length() > length) {
      int space = rest.lastIndexOf(' ', length);
      space = space > 0 ? space : rest.indexOf(' ', length);
      if (space < 0) {
        break;
      }
      lines.add(rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    lines.add(rest);
    return lines;
  }

  /** {@code 1 step}, {@code 20,000 steps}. */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A place in a value tree: {@code 2.1}, and nothing for the root. */
  public static String path(List<Integer> children) {
    return children.stream().map(String::valueOf).collect(Collectors.joining("."));
  }
}
