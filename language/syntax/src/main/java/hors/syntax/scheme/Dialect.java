package hors.syntax.scheme;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.FileNotation;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Declaration;
import java.util.List;

/** One way of writing schemes. All dialects share one analysis and one rewriter. */
public interface Dialect extends FileNotation<SchemeItem> {
  FileFormat format();

  DialectSpelling spelling();

  /** The errors that no single item shows, such as a section that is never closed. */
  List<Diagnostic> checkSections(SyntaxTree<SchemeItem> syntax);

  /** Parses again if need be, in a dialect where one item can change how another is read. */
  default SyntaxTree<SchemeItem> settle(SyntaxTree<SchemeItem> syntax) {
    return syntax;
  }

  /**
   * Whether the dialect's own tool infers nothing: it needs every non-terminal declared, and every
   * parameter written. Such a list of declarations may name more non-terminals than have rules.
   */
  default boolean isExplicit() {
    return false;
  }

  /** The types that the dialect gives to some names without being told. */
  default List<Declaration> builtIns(SyntaxTree<SchemeItem> syntax) {
    return List.of();
  }
}
