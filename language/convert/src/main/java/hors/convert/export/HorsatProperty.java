package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.convert.export.PropertySections.ChildState;
import hors.convert.export.PropertySections.WrittenLine;
import hors.convert.export.PropertySections.WrittenSection;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Token;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.type.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes a property as HorSat2 reads it: either {@code %BEGINA} alone, with a state for each child,
 * or the ranks of all terminals and then {@code %BEGINATA}. It keeps what it can of the user's
 * text.
 */
final class HorsatProperty {
  /** As a target in {@code %BEGINA}, this state accepts every tree. */
  static final String TOP = "top";

  private static final Map<String, String> CONSTANTS =
      Map.of("tt", "true", "ff", "false", "true", "true", "false", "false");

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
    sections.all().forEach(this::respell);
    List<WrittenSection> automata = sections.automata();
    if (automata.size() != 1 || automata.get(0).lines().isEmpty()) {
      notes.add(
          automata.size() > 1
              ? "there are several automata, and HorSat2 reads a file only if it has just one"
              : "the property has no transition; add one, for HorSat2 needs an automaton to check");
      return print(sections.all());
    }
    WrittenSection automaton = automata.get(0);
    if (sections.isPlain()) {
      return commentsOfRanks() + print(automata);
    }
    if (automaton.keyword().equals(PropertySections.PLAIN)) {
      makeAlternating(automaton);
    }
    automaton.lines().forEach(this::checkChildren);
    return ranks(automaton) + print(automata);
  }

  /** Gives terminals and constants their spelling. Any other name is a state. */
  private void respell(WrittenSection section) {
    boolean ranks = section.keyword().equals(PropertySections.RANKS);
    for (WrittenLine line : section.lines()) {
      replace(line.tokens().get(ranks ? 0 : 1).span(), renaming.terminal(line.terminal()));
      List<Token> formula =
          ranks || section.keyword().equals(PropertySections.PLAIN) ? List.of() : line.right();
      for (int i = 0; i < formula.size(); i++) {
        String constant = CONSTANTS.get(formula.get(i).text());
        if (constant != null && (i == 0 || !formula.get(i - 1).is(","))) {
          replace(formula.get(i).span(), constant);
          if (formula.get(i).text().equals("tt")) {
            notes.add(
                "`tt` is written `true`; HorSat2 reads `tt` as false, so its answer on the input may differ");
          }
        }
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
    replaceMark(automaton, PropertySections.PLAIN, "%BEGINATA");
    replaceMark(automaton, "%ENDA", "%ENDATA");
    Map<String, String> formulas = new HashMap<>();
    for (WrittenLine line : automaton.lines()) {
      String head = renaming.state(line.state()) + " " + renaming.terminal(line.terminal());
      String formula = conjunction(line);
      if (!formulas.computeIfAbsent(head, key -> formula).equals(formula)) {
        notes.add(
            "`" + head + "` has different transitions, of which HorSat2 takes only the first");
      }
      String inside =
          commentsIn(line.span()).stream()
              .map(comment -> " " + comment)
              .collect(Collectors.joining());
      replace(line.span(), head + " -> " + formula + "." + inside);
    }
  }

  private String conjunction(WrittenLine line) {
    List<ChildState> moves = new ArrayList<>(line.moves());
    if (moves.isEmpty()) {
      for (Token target : line.right()) {
        moves.add(
            new ChildState(
                BigInteger.valueOf(moves.size() + 1L), Identifiers.unquote(target.text())));
      }
    }
    moves.removeIf(move -> move.state().equals(TOP));
    return moves.isEmpty()
        ? "true"
        : moves.stream()
            .map(move -> "(" + move.child() + "," + renaming.state(move.state()) + ")")
            .collect(Collectors.joining(" /\\ "));
  }

  private void checkChildren(WrittenLine line) {
    Type type = input.typed().terminals().get(line.terminal());
    if (type == null) {
      return;
    }
    BigInteger arity = BigInteger.valueOf(type.arguments().size());
    for (ChildState move : line.moves()) {
      if (move.child().signum() == 0 || move.child().compareTo(arity) > 0) {
        notes.add(
            "HorSat2 fails on the move to child %s of `%s`, which has no such child"
                .formatted(move.child(), line.terminal()));
      }
    }
  }

  /** All rank sections as one, with a line for each terminal that had none. */
  private String ranks(WrittenSection automaton) {
    Map<String, Integer> missing = new TreeMap<>();
    input.typed().terminals().forEach((name, type) -> missing.put(name, type.arguments().size()));
    if (missing.isEmpty()) {
      // HorSat2 takes no empty section.
      WrittenLine first = automaton.lines().get(0);
      int widest =
          automaton.lines().stream()
              .flatMap(line -> line.moves().stream())
              .mapToInt(move -> move.child().intValue())
              .max()
              .orElse(0);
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
      return PropertySections.RANKS + "\n" + end + "\n\n";
    }
    for (int i = 0; i < ranks.size(); i++) {
      replaceMark(ranks.get(i), PropertySections.RANKS, i == 0 ? PropertySections.RANKS : "");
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
