package hors.syntax.parser;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CharStream;

/** The other spellings that papers and their LaTeX sources have for the grammars' signs. */
public final class PrintedSigns {
  private static final List<String> ARROWS =
      List.of(
          "::=",
          ":=",
          "-->",
          "=>",
          "⟶",
          "⇒",
          "⟹",
          "↦",
          "⟼",
          "−>",
          "–>",
          "—>",
          "\\to",
          "\\rightarrow",
          "\\longrightarrow",
          "\\Rightarrow",
          "\\mapsto");
  private static final List<String> ANDS = List.of("∧", "⋀", "\\wedge", "\\land");
  private static final List<String> ORS = List.of("∨", "⋁", "\\vee", "\\lor");
  private static final Map<String, String> SIGNS = new HashMap<>();
  private static final BitSet INITIALS = new BitSet();

  static {
    define("->", ARROWS);
    define("/\\", ANDS);
    define("\\/", ORS);
  }

  private PrintedSigns() {}

  private static void define(String sign, List<String> spellings) {
    for (String spelling : spellings) {
      SIGNS.put(spelling, sign);
      INITIALS.set(spelling.charAt(0));
    }
  }

  /** The grammars' own spelling of a sign; any other text comes back as it is. */
  public static String plain(String written) {
    return !written.isEmpty() && INITIALS.get(written.charAt(0))
        ? SIGNS.getOrDefault(written, written)
        : written;
  }

  /** The spelling that stands at an offset, or "" if there is none. */
  public static String at(String text, int offset) {
    return at(new StringCharStream(text, offset));
  }

  /** The spelling that the input goes on with, or "" if there is none. */
  static String at(CharStream input) {
    int initial = input.LA(1);
    // Nearly every rule has the plain arrow.
    if (initial < 0 || !INITIALS.get(initial) || (initial == '-' && input.LA(2) == '>')) {
      return "";
    }
    for (String spelling : SIGNS.keySet()) {
      int matched = 0;
      while (matched < spelling.length() && input.LA(matched + 1) == spelling.charAt(matched)) {
        matched++;
      }
      // LaTeX's `\top` is not `\to` and a `p`.
      if (matched == spelling.length()
          && !(initial == '\\' && Character.isLetter(input.LA(matched + 1)))) {
        return spelling;
      }
    }
    return "";
  }
}
