package hors.convert.export;

import hors.analysis.result.Analysis;
import hors.analysis.result.InfsatMarks;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.Item;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Says what an export has encoded or left out, and whether its verdict or order is another. */
final class ExportNotes {
  private final ExportTarget target;
  private final SchemeAnalysis input;
  private final List<SchemeItem> entries;
  private final List<String> notes = new ArrayList<>();

  ExportNotes(ExportTarget target, SchemeAnalysis input) {
    this.target = target;
    this.input = input;
    entries = input.syntax().items().stream().map(Item::content).toList();
  }

  List<String> notes(Analysis output) {
    encodings();
    declarations();
    properties();
    boolean sameFormat = input.format() == target.format();
    if (sameFormat && target == ExportTarget.HORSAT) {
      hiddenParameters();
    }
    if (input.format() == FileFormat.INFSAT) {
      if (sameFormat) {
        unlistedTerminals();
      } else {
        marks();
      }
    }
    for (SchemeItem entry : entries) {
      if (entry instanceof SchemeItem.Setting setting
          && !sameFormat
          && !setting.value().equals("none")) {
        notes.add("HOG's `%s { %s }` is left out".formatted(setting.key(), setting.value()));
      }
    }
    if (target == ExportTarget.INFSAT && output.verdict() == Verdict.UNSAFE) {
      notes.add(
          "the scheme is unsafe, so InfSat answers that it is finite only with its option `-f`");
    }
    if (output.verdict() != input.verdict()) {
      String change = "the result is `%s`, where the input was `%s`";
      notes.add(change.formatted(output.verdict().id(), input.verdict().id()));
    }
    if (!output.order().equals(input.order())) {
      String change = "the result has order %s, where the input had order %s";
      notes.add(change.formatted(output.order().orElseThrow(), input.typed().order()));
    }
    return notes;
  }

  private void encodings() {
    Set<String> encoded = new TreeSet<>(Comparator.reverseOrder());
    for (Rule rule : input.typed().rules()) {
      rule.body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Numeral || term instanceof Term.Case) {
                  encoded.add("numbers");
                } else if (term instanceof Term.Pair || term instanceof Term.Dcons) {
                  encoded.add("pairs");
                } else if (term instanceof Term.Fun fun
                    && !fun.isPartialCase()
                    && !target.hasFun()) {
                  encoded.add("`" + input.dialect().spelling().fun() + "`");
                }
              });
    }
    if (!encoded.isEmpty()) {
      notes.add(
          "encoded as plain %s for %s: %s"
              .formatted(
                  target.hasFun() ? "functions" : "rules",
                  target.reader(),
                  String.join(", ", encoded)));
    }
  }

  private void declarations() {
    boolean some = false;
    for (SchemeItem entry : entries) {
      if (entry instanceof SchemeItem.OfDeclaration of) {
        String name = of.declaration().name();
        boolean ofNonterminal = of.declaration().symbol() instanceof Term.Nonterminal;
        some |= target == ExportTarget.HORSAT || (target == ExportTarget.INFSAT && ofNonterminal);
        if (ofNonterminal && input.typed().findRule(name).isEmpty()) {
          notes.add("`" + name + "` is left out: it is declared, but has no rule");
        }
      }
      some |=
          target == ExportTarget.HORSAT
              && input.format() == FileFormat.INFSAT
              && entry instanceof SchemeItem.OfProperty;
    }
    if (some) {
      notes.add("the declared types are left out; " + target.reader() + " infers its own");
    }
  }

  private void properties() {
    PropertySections sections = new PropertySections(input);
    if (target != ExportTarget.HORSAT) {
      if (!sections.isEmpty()) {
        notes.add(
            "the property sections are left out, %ssince %s has none"
                .formatted(
                    sections.has(PropertySection.PRIORITIES) ? "with their priorities, " : "",
                    target.reader()));
      }
      return;
    }
    if (sections.has(PropertySection.PRIORITIES)) {
      boolean odd =
          entries.stream()
              .anyMatch(
                  entry -> entry instanceof SchemeItem.OfPriority line && line.priority() % 2 == 1);
      notes.add(
          "the priorities are left out, since HorSat2 has none; "
              + (odd
                  ? "it accepts every infinite path, so it answers another question"
                  : "they are all even, so the question stays the same"));
    }
    if (sections.has(PropertySection.FORMULAS)) {
      notes.add("the formulas of `%BEGINSPEC` are left out, since HorSat2 has none");
    }
    if (sections.ofHorsat().isEmpty()) {
      notes.add("there is no property section; add one, for HorSat2 needs an automaton to check");
    }
  }

  /** The export lifts such a function to a rule, so HorSat2 reads the result rightly. */
  private void hiddenParameters() {
    for (Rule rule : input.typed().rules()) {
      Set<String> hiding = new TreeSet<>();
      findHiding(
          new Term.Fun(rule.parameters(), rule.body(), rule.origin()), new HashSet<>(), hiding);
      for (String name : hiding) {
        String note =
            "in `%s`, the parameter `%s` of a `_fun` hides another; HorSat2 binds the outer one, "
                + "so its answer on the input may differ";
        notes.add(note.formatted(rule.name(), name));
      }
    }
  }

  private static void findHiding(Term term, Set<String> visible, Set<String> hiding) {
    List<String> bound = new ArrayList<>();
    for (Variable variable :
        term instanceof Term.Fun fun ? fun.parameters() : List.<Variable>of()) {
      (visible.add(variable.name()) ? bound : hiding).add(variable.name());
    }
    term.children().forEach(child -> findHiding(child, visible, hiding));
    bound.forEach(visible::remove);
  }

  private void unlistedTerminals() {
    Set<String> unlisted = new TreeSet<>(input.typed().terminals().keySet());
    input.typed().scheme().declarations().forEach(listed -> unlisted.remove(listed.name()));
    if (!unlisted.isEmpty()) {
      notes.add("listed for InfSat, with no marks: `" + String.join("`, `", unlisted) + "`");
    }
  }

  private void marks() {
    Set<String> marked = new TreeSet<>(input.typed().terminals().keySet());
    InfsatMarks marks = new InfsatMarks(input);
    marked.removeIf(terminal -> marks.of(terminal).isEmpty());
    if (!marked.isEmpty()) {
      notes.add("InfSat's marks `$` and `*` are lost on `" + String.join("`, `", marked) + "`");
    }
  }
}
