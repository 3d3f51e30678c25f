package hors.syntax.scheme;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.FileNotation;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.XtextParser;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Declaration;
import java.util.List;
import java.util.Optional;

/** One way of writing schemes. All dialects share one analysis and one rewriter. */
public abstract class Dialect extends FileNotation<SchemeItem> {
  private final FileFormat format;
  private final DialectSpelling spelling;

  protected Dialect(FileFormat format, DialectSpelling spelling, XtextParser parser) {
    super(parser);
    this.format = format;
    this.spelling = spelling;
  }

  public final FileFormat format() {
    return format;
  }

  public final DialectSpelling spelling() {
    return spelling;
  }

  /** The errors that no single item shows, such as a section that is never closed. */
  public abstract List<Diagnostic> checkSections(SyntaxTree<SchemeItem> syntax);

  /**
   * The one error to report of a file with errors, if it is in a related format that is not read.
   */
  public Optional<Diagnostic> otherFormat(SyntaxTree<SchemeItem> syntax) {
    return Optional.empty();
  }

  /** Parses again if need be, in a dialect where one item can change how another is read. */
  public SyntaxTree<SchemeItem> settle(SyntaxTree<SchemeItem> syntax) {
    return syntax;
  }

  /**
   * Whether the dialect's own tool infers nothing: it needs every non-terminal declared, and every
   * parameter written. Such a list of declarations may name more non-terminals than have rules.
   */
  public boolean isExplicit() {
    return false;
  }

  /** The types that the dialect gives to some names without being told. */
  public List<Declaration> builtIns(SyntaxTree<SchemeItem> syntax) {
    return List.of();
  }
}
