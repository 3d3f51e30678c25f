package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.inference.TypeError;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the place of a type error, and the other places that have a part in it. */
public record TypeErrorPlaces(SyntaxTree<SchemeItem> syntax, TypedScheme typed) {

  Diagnostic diagnostic(Code code, TypeError error, String message) {
    Span span = syntax.spanOf(error.term().origin());

    Rule rule = error.rule();
    return Diagnostic.error(code, span, message)
        .inRule(rule == null ? null : rule.name())
        .relatedTo(related(error, span));
  }

  private List<RelatedPlace> related(TypeError error, Span own) {
    String asks =
        switch (error.role()) {
          case SURPLUS_ARGUMENT -> "this settles how many arguments " + head(error) + " takes";
          case DECLARED, START -> "this is given here";
          default -> "this calls for `" + error.expected() + "`";
        };
    String gives = "this gives " + term(error) + " its type";
    Map<Span, String> places = new LinkedHashMap<>();
    syntax.findSpan(error.expectedBecause()).ifPresent(span -> places.put(span, asks));
    syntax.findSpan(error.actualBecause()).ifPresent(span -> places.putIfAbsent(span, gives));
    if (error.rule() != null && error.expectedBecause().equals(typed.start().origin())) {
      places.put(syntax.spanOf(typed.start().origin()), "the start symbol is a tree, of type `o`");
    }
    places.remove(own);
    if (places.isEmpty() && syntax.findSpan(definition(headOf(error))).isPresent()) {
      places.put(syntax.spanOf(definition(headOf(error))), head(error) + " is introduced here");
      places.remove(own);
    }
    return places.entrySet().stream()
        .map(at -> new RelatedPlace(at.getKey(), at.getValue()))
        .toList();
  }

  private Origin definition(Term head) {
    if (head instanceof Term.Parameter parameter) {
      return parameter.variable().origin();
    }
    return head instanceof Term.Nonterminal nonterminal
        ? typed.findRule(nonterminal.name()).map(Rule::origin).orElse(Origin.NONE)
        : head.origin();
  }

  static Term headOf(TypeError error) {
    Term head = error.context();
    while (head instanceof Term.Apply apply) {
      head = apply.head();
    }
    return head;
  }

  String term(TypeError error) {
    return syntax.quote(error.term().origin());
  }

  String head(TypeError error) {
    return syntax.quote(headOf(error).origin());
  }
}
