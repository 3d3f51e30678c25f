package hors.convert.export;

import hors.syntax.hog.HogSections;
import hors.syntax.parser.Identifiers;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that a target can spell, and the nearest such name for any other. */
final class TargetNames {
  private static final Pattern ASCII_WORD = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Set<String> INFSAT_KEYWORDS = Set.of("fun", "Grammar", "Terminals", "End");
  private static final List<String> HOG_VALIDATORS =
      List.of("none", "demiranda_urzyczyn", "reverse_demiranda_urzyczyn");

  private TargetNames() {}

  static Set<String> keywords(ExportTarget target) {
    return switch (target) {
      case HRS, HORSAT -> Set.of();
      case INFSAT -> INFSAT_KEYWORDS;
      case HOG ->
          Stream.concat(HogSections.ALL.stream(), HOG_VALIDATORS.stream())
              .collect(Collectors.toSet());
    };
  }

  /** Whether the name has the right form, keyword or not. */
  static boolean spells(ExportTarget target, String name, boolean nonterminal) {
    return switch (target) {
      case HRS ->
          nonterminal
              ? Identifiers.isNonterminal(name)
              : !name.contains("'") || Identifiers.quoteIfNeeded(name).equals(name);
      case HORSAT, INFSAT ->
          ASCII_WORD.matcher(name).matches()
              && Identifiers.isCapital(name.charAt(0)) == nonterminal;
      case HOG -> Identifiers.isHogWord(name);
    };
  }

  /** A name that every target can spell: {@code phi} for φ, and {@code asterisk} for a star. */
  static String nearest(String name, boolean nonterminal) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    boolean onlySigns = plain.codePoints().noneMatch(Character::isLetterOrDigit);
    String word =
        plain
            .codePoints()
            .mapToObj(c -> spell(c, onlySigns))
            .collect(Collectors.joining())
            .replaceAll("[^A-Za-z0-9]+", "_")
            .replaceAll("^_|_$", "");
    if (word.isEmpty() || Character.isDigit(word.charAt(0))) {
      word = "n" + word;
    }
    char initial = word.charAt(0);
    return (nonterminal ? Character.toUpperCase(initial) : Character.toLowerCase(initial))
        + word.substring(1);
  }

  private static String spell(int c, boolean nameSigns) {
    if (c == '\'') {
      return "_prime_";
    }
    if (c < 128 && (Character.isLetterOrDigit(c) || !nameSigns)) {
      return Character.toString(c);
    }
    String name = Objects.requireNonNullElse(Character.getName(c), "").toLowerCase(Locale.ROOT);
    // Unicode spells λ as `lamda`.
    return Character.isLetter(c)
        ? name.substring(name.lastIndexOf(' ') + 1).replace("lamda", "lambda")
        : "_" + name + "_";
  }
}
