package hors.syntax.hrs;

import hors.syntax.parser.SyntaxTree;
import java.util.Map;
import java.util.Optional;

/** The kinds of property section. Some have the spellings of MoCHi and of HomuSat too. */
public enum PropertySection {
  /** The arities of terminals. */
  RANKS("%BEGINR"),
  /** Transitions that give a state for each child. */
  PLAIN("%BEGINA"),
  /** Transitions that are Boolean formulas of moves. */
  ALTERNATING("%BEGINATA"),
  PRIORITIES("%BEGINP"),
  /** Temporal formulas. */
  FORMULAS("%BEGINSPEC");

  /** HomuSat's section of transitions, which has headings. */
  public static final String APT = "%APT";

  /** The heading after which that section holds priorities. */
  public static final String APT_PRIORITIES = "priorities:";

  /** The constants of a transition. MoCHi prints the short ones, and HomuSat those of LaTeX. */
  public static final Map<String, Boolean> CONSTANTS =
      Map.of(
          "true", true, "tt", true, "\\true", true, "false", false, "ff", false, "\\false", false);

  /** As a target in a {@link #PLAIN} section, this is no state, and accepts everything. */
  public static final String TOP = "top";

  private final String mark;

  PropertySection(String mark) {
    this.mark = mark;
  }

  /** The kind of the section that a mark opens. */
  public static Optional<PropertySection> of(String mark) {
    return Optional.ofNullable(
        switch (mark) {
          case "%BEGINR" -> RANKS;
          case "%BEGINA" -> PLAIN;
          case "%BEGINATA", "%TRANSITION", APT -> ALTERNATING;
          case "%BEGINP", "%PRIORITY", APT_PRIORITIES -> PRIORITIES;
          case "%BEGINSPEC" -> FORMULAS;
          default -> null;
        });
  }

  /** Whether that mark opens a section of this kind. */
  public boolean isOpenedBy(String opening) {
    return of(opening).orElse(null) == this;
  }

  /** The mark that opens it, in the spelling of {@code .hrs} files. */
  public String mark() {
    return mark;
  }

  public String endMark() {
    return mark.replace("%BEGIN", "%END");
  }

  public boolean holdsTransitions() {
    return this == PLAIN || this == ALTERNATING;
  }

  /** The index of the item that opens the first property section, or else the number of items. */
  public static int firstItem(SyntaxTree<?> syntax) {
    int item = 0;
    while (item < syntax.items().size() && of(syntax.items().get(item).sectionAfter()).isEmpty()) {
      item++;
    }
    return item;
  }

  /** Where the first property section starts, or else the end of the text. */
  public static int start(SyntaxTree<?> syntax) {
    int item = firstItem(syntax);
    return item < syntax.items().size() ? syntax.itemSpan(item).start() : syntax.text().length();
  }
}
