package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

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
import hors.theory.type.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Words type errors, and finds the other places that have a part in them. */
public final class TypeErrorMessages {
  private final SyntaxTree<SchemeItem> syntax;
  private final TypedScheme typed;

  public TypeErrorMessages(SyntaxTree<SchemeItem> syntax, TypedScheme typed) {
    this.syntax = syntax;
    this.typed = typed;
  }

  public Diagnostic describe(TypeError error) {
    Span span = syntax.spanOf(error.term().origin());
    Code code = error.cause() == TypeError.Cause.INFINITE ? Code.INFINITE_TYPE : Code.TYPE_MISMATCH;
    Rule rule = error.rule();
    return Diagnostic.error(code, span, message(error))
        .inRule(rule == null ? null : rule.name())
        .relatedTo(related(error, span));
  }

  private String message(TypeError error) {
    String term = syntax.quote(error.term().origin());
    String expected = code(error.expected());
    String has = term + " has type " + code(error.actual());
    if (error.cause() == TypeError.Cause.INFINITE) {
      return term + " would need a type that contains itself, and no simple type does";
    }
    if (error.cause() == TypeError.Cause.TERMINAL && error.role() != TypeError.Role.DECLARED) {
      return term
          + " would make a terminal take or give something other than trees; "
          + "a terminal's type is `o -> … -> o`, but here it meets "
          + expected
          + " and "
          + code(error.actual());
    }
    return switch (error.role()) {
      case ARGUMENT ->
          has
              + ", but "
              + head(error)
              + " takes "
              + expected
              + " here"
              + (headOf(error) instanceof Term.Terminal ? ": a terminal takes only trees" : "");
      case SURPLUS_ARGUMENT ->
          head(error)
              + " is given too many arguments: before "
              + term
              + " it has type "
              + expected
              + " already";
      case BODY -> has + ", but " + owner(error) + " must give " + expected + " here";
      case SCRUTINEE -> has + ", but this `_case` needs a number of type " + expected;
      case BRANCH -> has + ", but a branch of `_case` must be a tree, of type `o`";
      case PAIR -> has + ", but `_dcons` needs a pair";
      case CONTINUATION -> has + ", but the parts of this pair call for " + expected;
      case START ->
          "the start symbol " + term + " must be a tree, of type `o`, so it can have no parameters";
      case DECLARED ->
          error.cause() == TypeError.Cause.TERMINAL
              ? "the terminal "
                  + term
                  + " cannot have type "
                  + expected
                  + ": a terminal takes only trees and gives one"
              : term
                  + " is given type "
                  + expected
                  + " here, but elsewhere it has "
                  + code(error.actual());
    };
  }

  private List<RelatedPlace> related(TypeError error, Span own) {
    String asks =
        switch (error.role()) {
          case SURPLUS_ARGUMENT -> "this settles how many arguments " + head(error) + " takes";
          case DECLARED, START -> "this is given here";
          default -> "this calls for " + code(error.expected());
        };
    String gives = "this gives " + syntax.quote(error.term().origin()) + " its type";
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

  private static Term headOf(TypeError error) {
    Term head = error.context();
    while (head instanceof Term.Apply apply) {
      head = apply.head();
    }
    return head;
  }

  private String head(TypeError error) {
    return syntax.quote(headOf(error).origin());
  }

  private static String owner(TypeError error) {
    return "`" + requireNonNull(error.rule()).name() + "`";
  }

  private static String code(Type type) {
    return "`" + type + "`";
  }
}
