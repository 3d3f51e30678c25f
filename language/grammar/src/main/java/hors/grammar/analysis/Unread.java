package hors.grammar.analysis;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The analysis of a file that a limit or its encoding kept from being read. */
public final class Unread extends Analysis {
  public Unread(Format format, String text, String reason) {
    this(format, text, Code.LIMIT, reason);
  }

  public Unread(Format format, String text, Code code, String reason) {
    super(format, text, List.of(Diagnostic.error(code, new Span(0, 0), reason)));
  }

  @Override
  public Verdict verdict() {
    return Verdict.INVALID;
  }

  @Override
  public OptionalInt order() {
    return OptionalInt.empty();
  }

  @Override
  public Optional<Tree> tree() {
    return Optional.empty();
  }

  @Override
  public Optional<Span> findSpan(Origin origin) {
    return Optional.empty();
  }
}
