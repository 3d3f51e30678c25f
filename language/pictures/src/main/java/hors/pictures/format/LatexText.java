package hors.pictures.format;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Any text as LaTeX for a typewriter font. It needs no package, and works with pdfLaTeX, which has
 * fonts for only a few scripts, as well as with the Unicode engines.
 */
public final class LatexText {
  private static final Map<Integer, String> SIGNS = new HashMap<>();
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030A\u030C\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u\"rvc";

  /** Cyrillic letters, and their slots in the AMS font that comes with every TeX. */
  private static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяієјљњџђћ";

  private static final String CYRILLIC_SLOTS =
      "abvgde\034\031zi\032klmnoprstufhcqxw\177y~\013\030\037\014\015j\011\010\012\016\017";
  private static final String CAPITAL_SLOTS =
      "ABVGDE\024\021ZI\022KLMNOPRSTUFHCQXW_Y^\003\020\027\004\005J\001\000\002\006\007";

  /** Each macro takes the character itself first, and sets that if the current font has it. */
  private static final String MACROS =
      """
      \\def\\horschar#1#2{\\ifnum\\ifdefined\\Umathchar\\iffontchar\\font`#1 1\\else0\\fi\\else0\\fi=1 #1\\else#2\\fi}%
      \\def\\horscyrillic#1{{\\font\\horsfont=wncyr10 at 0.95em\\horsfont\\char#1\\kern0pt}}%
      \\def\\horscode#1#2{{\\fboxsep=0.4pt\\fbox{\\tiny\\vbox{\\offinterlineskip\\hbox{#1}\\kern0.5pt\\hbox{#2}}}}}%
      """;

  static {
    math(
        "αβγδεζηθικλμνξπρςστυφχψωϕϵ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma"
            + " sigma tau upsilon varphi chi psi omega phi epsilon");
    math("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega");
    math(
        "→←↔⇒⊥⊤∧∨¬∀∃∈∅∞≤≥≠×·∘⟨⟩±",
        "rightarrow leftarrow leftrightarrow Rightarrow bot top wedge vee neg forall exists in"
            + " emptyset infty leq geq neq times cdot circ langle rangle pm");
    for (int i = 0; i < "ΑΒΕΖΗΙΚΜΝΟΡΤΧο".length(); i++) {
      SIGNS.put((int) "ΑΒΕΖΗΙΚΜΝΟΡΤΧο".charAt(i), "ABEZHIKMNOPTXo".substring(i, i + 1));
    }
    String[] letters = {"ss", "ae", "AE", "oe", "OE", "o", "O"};
    for (int i = 0; i < letters.length; i++) {
      SIGNS.put((int) "ßæÆœŒøØ".charAt(i), "\\" + letters[i] + "{}");
    }
    SIGNS.put((int) '…', "\\makebox[0.6em]{\\rmfamily.\\kern-0.06em.\\kern-0.06em.}");
  }

  private LatexText() {}

  private static void math(String signs, String commands) {
    String[] names = commands.split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      SIGNS.put((int) signs.charAt(i), "{$\\" + names[i] + "$}");
    }
  }

  /** A document for pdfLaTeX or LuaLaTeX, with these options for its page. */
  public static String document(String geometry, String body) {
    return "\\documentclass{article}\n\\usepackage["
        + geometry
        + "]{geometry}\n"
        + "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n"
        + body
        + "\\end{document}\n";
  }

  /** The macros that must come before this result of {@link #escape}; mostly none. */
  public static String definitions(CharSequence latex) {
    return latex.toString().contains("\\horschar") ? MACROS : "";
  }

  /** Text with a superscript, which may be empty. */
  public static String marked(String text, String mark) {
    return escape(text) + (mark.isEmpty() ? "" : "\\textsuperscript{" + escape(mark) + "}");
  }

  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> out.append(escape(c)));
    return out.toString();
  }

  private static String escape(int c) {
    String character = Character.toString(c);
    if (c == ' ') {
      return "\\ ";
    } else if ("%&#".indexOf(c) >= 0) {
      return "\\" + character;
    } else if (c == '`') {
      return "{}`";
    } else if ("\\{}$_^~<>|\"".indexOf(c) >= 0) {
      // A typewriter font has these at their ASCII codes in every encoding.
      return "\\symbol{" + c + "}" + (c == '<' || c == '>' ? "{}" : "");
    } else if (c < 0x7F) {
      return c == '-' || c == ',' ? character + "{}" : character;
    }
    String sign = SIGNS.get(c);
    return sign != null ? sign : accented(character).orElseGet(() -> foreign(c));
  }

  private static Optional<String> accented(String character) {
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    int accent =
        parts.length() == 2 && parts.charAt(0) < 0x7F ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent < 0 || !Character.isLetter(parts.charAt(0))
        ? Optional.empty()
        : Optional.of("\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}");
  }

  /** Where no font has the character, a small box with its code stands for it, as in a browser. */
  private static String foreign(int c) {
    int letter = CYRILLIC.indexOf(Character.toLowerCase(c));
    String code = String.format(Locale.ROOT, c > 0xFFFF ? "%06X" : "%04X", c);
    String slots = Character.isUpperCase(c) ? CAPITAL_SLOTS : CYRILLIC_SLOTS;
    int half = code.length() / 2;
    String substitute =
        letter >= 0
            ? "\\horscyrillic{" + (int) slots.charAt(letter) + "}"
            : "\\horscode{" + code.substring(0, half) + "}{" + code.substring(half) + "}";
    return "\\horschar{" + Character.toString(c) + "}{" + substitute + "}";
  }
}
