package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.convert.export.PropertySections.WrittenLine;
import hors.convert.export.PropertySections.WrittenSection;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Token;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.property.TransitionFormula;
import hors.theory.type.Type;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes a property as HorSat2 reads it: either {@code %BEGINA} alone, with a state for each child,
 * or the ranks of all terminals and then {@code %BEGINATA}. It keeps what it can of the user's
 * text.
 */
final class HorsatProperty {

  private final SchemeAnalysis input;
  private final PropertySections sections;
  private final ExportRenaming renaming;
  private final CommentTransfer comments;
  private final Set<String> notes = new LinkedHashSet<>();

  /** New texts, by the start of the line or token that each replaces. */
  private final Map<Integer, Edit> replacements = new HashMap<>();

  HorsatProperty(
      SchemeAnalysis input,
      PropertySections sections,
      ExportRenaming renaming,
      CommentTransfer comments) {
    this.input = input;
    this.sections = sections;
    this.renaming = renaming;
    this.comments = comments;
  }

  /** What {@link #print} changed, and what HorSat2 will not run even so. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  String print() {
    sections.ofHorsat().forEach(this::respell);
    List<WrittenSection> automata = sections.automata();
    if (automata.size() != 1 || automata.get(0).lines().isEmpty()) {
      notes.add(
          automata.size() > 1
              ? "there are several automata, and HorSat2 reads a file only if it has just one"
              : "the property has no transition; add one, for HorSat2 needs an automaton to check");
      return print(sections.ofHorsat());
    }
    WrittenSection automaton = automata.get(0);
    if (sections.isPlain()) {
      return commentsOfRanks() + print(automata);
    }
    if (automaton.keyword().equals(PropertySection.PLAIN.mark())) {
      makeAlternating(automaton);
    }
    automaton.lines().forEach(this::checkChildren);
    return ranks(automaton) + print(automata);
  }

  /** Gives terminals and constants their spelling. Any other name is a state. */
  private void respell(WrittenSection section) {
    boolean ranks = section.keyword().equals(PropertySection.RANKS.mark());
    for (WrittenLine line : section.lines()) {
      replace(line.tokens().get(ranks ? 0 : 1).span(), renaming.terminal(line.terminal()));
      List<Token> tokens = line.tokens();
      for (int i = 3;
          section.keyword().equals(PropertySection.ALTERNATING.mark()) && i < tokens.size();
          i++) {
        Boolean constant = PropertySection.CONSTANTS.get(tokens.get(i).text());
        if (constant != null && !tokens.get(i - 1).is(",")) {
          replace(tokens.get(i).span(), constant.toString());
        }
      }
      if (!ranks && !line.transition().shortTruths().isEmpty()) {
        notes.add(
            "`tt` is written `true`; HorSat2 reads `tt` as false, so its answer on the input may differ");
      }
    }
  }

  private String commentsOfRanks() {
    StringBuilder out = new StringBuilder();
    for (WrittenSection section : sections.ranks()) {
      notes.add("`%BEGINR` is left out, since HorSat2 does not take it with `%BEGINA`");
      commentsIn(section.span()).forEach(comment -> out.append(comment).append('\n'));
    }
    return out.toString();
  }

  /** Preface's moves are a conjunction, which HorSat2 has only in its alternating automata. */
  private void makeAlternating(WrittenSection automaton) {
    notes.add(
        "`%BEGINA` is written as `%BEGINATA`, since HorSat2 reads moves such as `(1,q)` only there");
    replaceMark(automaton, PropertySection.PLAIN.mark(), PropertySection.ALTERNATING.mark());
    replaceMark(automaton, "%ENDA", "%ENDATA");
    Map<String, String> formulas = new HashMap<>();
    for (WrittenLine line : automaton.lines()) {
      String formula = conjunction(line);
      if (!formulas.computeIfAbsent(head(line), key -> formula).equals(formula)) {
        notes.add(
            "`"
                + head(line)
                + "` has different transitions, of which HorSat2 takes only the first");
      }
      replaceFormula(line, formula);
    }
  }

  /** The reader has left out the moves to {@code top}, which accepts everything. */
  private String conjunction(WrittenLine line) {
    List<TransitionFormula> moves = ((TransitionFormula.And) line.transition().formula()).parts();
    return moves.isEmpty()
        ? "true"
        : moves.stream()
            .map(TransitionFormula.Move.class::cast)
            .map(move -> "(" + move.child() + "," + renaming.state(move.state()) + ")")
            .collect(Collectors.joining(" /\\ "));
  }

  private void checkChildren(WrittenLine line) {
    Type type = input.typed().terminals().get(line.terminal());
    int arity = type == null ? Integer.MAX_VALUE : type.arguments().size();
    OptionalInt missing = line.children().filter(child -> child < 1 || child > arity).findFirst();
    if (missing.isEmpty()) {
      return;
    }
    // The checker passes such a move only if nothing fixes the arity, since the terminal is never
    // applied.
    if (input.properties().get(0).objections().stream()
        .anyMatch(objection -> line.span().contains(objection.span()))) {
      String note = "HorSat2 fails on the move to child %s of `%s`, which has no such child";
      notes.add(note.formatted(missing.getAsInt(), line.terminal()));
    } else {
      replaceFormula(line, "true");
      notes.add(
          "the moves for `" + line.terminal() + "` are left out, since it never labels a node");
    }
  }

  private String head(WrittenLine line) {
    return renaming.state(line.transition().source().name())
        + " "
        + renaming.terminal(line.terminal());
  }

  private void replaceFormula(WrittenLine line, String formula) {
    StringBuilder text = new StringBuilder(head(line) + " -> " + formula + ".");
    commentsIn(line.span()).forEach(comment -> text.append(' ').append(comment));
    replace(line.span(), text.toString());
  }

  /** All rank sections as one, with a line for each terminal that had none. */
  private String ranks(WrittenSection automaton) {
    Map<String, Integer> missing = new TreeMap<>();
    input.typed().terminals().forEach((name, type) -> missing.put(name, type.arguments().size()));
    if (missing.isEmpty()) {
      // HorSat2 takes no empty section.
      WrittenLine first = automaton.lines().get(0);
      int widest = automaton.lines().stream().flatMapToInt(WrittenLine::children).max().orElse(0);
      missing.put(first.terminal(), widest);
    }
    List<WrittenSection> ranks = sections.ranks();
    ranks.forEach(section -> section.lines().forEach(line -> missing.remove(line.terminal())));
    StringBuilder end = new StringBuilder();
    missing.forEach((name, arity) -> end.append(renaming.terminal(name) + " -> " + arity + ".\n"));
    if (!missing.isEmpty()) {
      notes.add(
          "`%BEGINR` is completed, since HorSat2 needs the arity of every terminal: `"
              + String.join("`, `", missing.keySet())
              + "`");
    }
    end.append("%ENDR");
    if (ranks.isEmpty()) {
      return PropertySection.RANKS.mark() + "\n" + end + "\n\n";
    }
    for (int i = 0; i < ranks.size(); i++) {
      replaceMark(
          ranks.get(i), PropertySection.RANKS.mark(), i == 0 ? PropertySection.RANKS.mark() : "");
      replaceMark(ranks.get(i), "%ENDR", i == ranks.size() - 1 ? end.toString() : "");
    }
    String text = print(ranks);
    return text.endsWith("%ENDR") ? text + "\n" : text;
  }

  private void replaceMark(WrittenSection section, String mark, String text) {
    sections.tokens(section.span()).stream()
        .filter(token -> token.is(mark))
        .forEach(token -> replace(token.span(), text));
  }

  private void replace(Span span, String text) {
    replacements.put(span.start(), new Edit(span, text));
  }

  private List<String> commentsIn(Span span) {
    return sections.tokens(span).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(token -> comments.translate(token.text()))
        .toList();
  }

  private String print(List<WrittenSection> printed) {
    StringBuilder out = new StringBuilder();
    for (WrittenSection section : printed) {
      int passed = section.span().start();
      for (Token token : sections.tokens(section.span())) {
        if (token.start() >= passed) {
          Edit edit = replacements.get(token.start());
          String text = edit == null ? spelling(token) : edit.text();
          out.append(space(passed, token.start()));
          // Quotes may have been all that kept two names apart.
          boolean joins =
              !out.isEmpty()
                  && isWordPart(out.charAt(out.length() - 1))
                  && !text.isEmpty()
                  && isWordPart(text.charAt(0));
          out.append(joins ? " " : "").append(text);
          passed = edit == null ? token.end() : edit.span().end();
        }
      }
      out.append(space(passed, section.span().end()));
    }
    return out.toString();
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private String spelling(Token token) {
    if (token.kind() == Token.Kind.COMMENT) {
      return comments.translate(token.text());
    }
    if (token.isName() || token.kind() == Token.Kind.UPPER) {
      return renaming.state(Identifiers.unquote(token.text()));
    }
    return token.isArrow() ? "->" : token.text();
  }

  private String space(int from, int to) {
    return input.text().substring(from, to).replaceAll("\r\n?", "\n").replaceAll("[^\t\n]", " ");
  }
}
