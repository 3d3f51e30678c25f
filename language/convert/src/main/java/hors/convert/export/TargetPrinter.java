package hors.convert.export;

import hors.analysis.result.InfsatMarks;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.parser.Item;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.Limits;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.support.Budget;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a whole file for a target, one rule to a line, with the input's comments. */
final class TargetPrinter extends SchemePrinter {
  private final ExportTarget target;
  private final SchemeAnalysis input;
  private final ExportRenaming renaming;
  private final PropertySections properties;
  private final CommentTransfer comments;
  private final List<String> notes = new ArrayList<>();
  private String indent = "";

  TargetPrinter(ExportTarget target, SchemeAnalysis input, ExportRenaming renaming) {
    super(target.dialect().spelling());
    this.target = target;
    this.input = input;
    this.renaming = renaming;
    properties = new PropertySections(input);
    int end = target == ExportTarget.HORSAT ? properties.start() : input.text().length();
    comments = new CommentTransfer(input, target, end);
  }

  String file(SchemeWithTypes scheme) {
    comments.header().forEach(this::comment);
    switch (target) {
      case HRS, HORSAT -> hrs(scheme.scheme());
      case INFSAT -> infsat(scheme.scheme());
      case HOG -> hog(scheme);
    }
    // No other tool takes a lone CR for a line end.
    return input.lines().lineEnd().equals("\r\n") ? toString().replace("\n", "\r\n") : toString();
  }

  /** What had to be changed in the sections that are not rules. */
  List<String> notes() {
    return notes;
  }

  private void hrs(Scheme scheme) {
    append("%BEGING\n");
    if (target == ExportTarget.HRS && !scheme.declarations().isEmpty()) {
      scheme.declarations().forEach(this::declaration);
      comment("");
    }
    scheme.rules().forEach(this::commentedRule);
    comments.takeRest().forEach(this::comment);
    append("%ENDG\n");
    if (!properties.ofHorsat().isEmpty()) {
      HorsatProperty property = new HorsatProperty(input, properties, renaming, comments);
      append("\n").append(property.print());
      notes.addAll(property.notes());
    }
  }

  private void infsat(Scheme scheme) {
    append("Grammar.\n");
    scheme.rules().forEach(this::commentedRule);
    append("End.\n");
    List<Declaration> terminals =
        scheme.declarations().stream()
            .filter(terminal -> !renaming.isBuiltIn(renaming.terminal(terminal.name())))
            .toList();
    // InfSat takes no empty section.
    if (!terminals.isEmpty()) {
      append("\nTerminals.\n");
      InfsatMarks marks = new InfsatMarks(input);
      for (Declaration terminal : terminals) {
        String arity =
            " -> " + terminal.type().arguments().size() + marks.of(terminal.name()) + ".";
        line(
            new CommentTransfer.Owner(terminal.name(), false),
            () -> name(renaming.terminal(terminal.name())).append(arity));
      }
      append("End.\n");
    }
    comments.takeRest().forEach(this::comment);
  }

  private void hog(SchemeWithTypes typed) {
    List<Rule> rules = typed.scheme().rules();
    String title = TargetNames.nearest(rules.get(0).name(), true);
    append("name { " + setting("name", '"' + title + '"') + " }\n\n");
    append("validator { " + setting("validator", "none") + " }\n\nterminals {\n");
    indent = "  ";
    typed.scheme().declarations().forEach(this::declaration);
    append("}\n\nnonterminals {\n");
    for (Rule rule : rules) {
      Term symbol = new Term.Nonterminal(rule.name(), Origin.NONE);
      declaration(new Declaration(symbol, typed.typeOf(rule), Origin.NONE));
    }
    append("}\n\nrules {\n");
    for (Rule rule : rules) {
      commentedRule(Terms.saturate(rule, typed.typeOf(rule), renaming.spareNames()));
    }
    comments.takeRest().forEach(this::comment);
    append("}\n");
  }

  /** What a HOG input says in that section. */
  private String setting(String key, String otherwise) {
    for (Item<SchemeItem> item : input.syntax().items()) {
      if (item.content() instanceof SchemeItem.Setting setting && setting.key().equals(key)) {
        return setting.value();
      }
    }
    return otherwise;
  }

  private void declaration(Declaration declaration) {
    String type =
        declaration.type().spelledOut(Limits.FILE_BYTES).orElseThrow(Budget.Exceeded::new);
    line(
        new CommentTransfer.Owner(declaration.name(), false),
        () -> {
          if (declaration.symbol() instanceof Term.Nonterminal) {
            append(renaming.nonterminal(declaration.name()));
          } else {
            name(renaming.terminal(declaration.name()));
          }
          append(" : " + type + target.dialect().spelling().stop());
        });
  }

  private void commentedRule(Rule rule) {
    // Where the target has no declarations, what was said of one goes to the rule.
    CommentTransfer.Attached declared =
        comments.take(new CommentTransfer.Owner(rule.name(), false));
    Stream.concat(declared.above().stream(), declared.beside().stream()).forEach(this::comment);
    line(new CommentTransfer.Owner(rule.name(), true), () -> rule(renaming.rule(rule)));
  }

  private void line(CommentTransfer.Owner owner, Runnable content) {
    Cancellation.check();
    CommentTransfer.Attached own = comments.take(owner);
    own.above().forEach(this::comment);
    append(indent);
    content.run();
    own.beside().forEach(comment -> append(" " + indented(comment)));
    append("\n");
  }

  /** A comment on lines of its own, or for "" a blank line unless there is one already. */
  private void comment(String comment) {
    if (!comment.isEmpty()) {
      append(indent + indented(comment) + "\n");
    } else if (out.length() > 1 && "\n{".indexOf(out.charAt(out.length() - 2)) < 0) {
      append("\n");
    }
  }

  private String indented(String comment) {
    return comment.replace("\n", "\n" + indent);
  }
}
