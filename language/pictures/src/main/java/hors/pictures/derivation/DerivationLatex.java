package hors.pictures.derivation;

import hors.pictures.format.LatexText;
import java.util.ArrayList;
import java.util.List;

/** A derivation as LaTeX that needs no package, with each redex underlined. */
public final class DerivationLatex {
  private DerivationLatex() {}

  public static String of(Derivation derivation) {
    List<String> lines = new ArrayList<>();
    if (derivation.skipped() > 0) {
      lines.add(margin("") + "$\\vdots$");
    }
    for (Derivation.Row row : derivation.rows()) {
      String arrow = lines.isEmpty() ? "" : "$\\to$";
      for (List<TermToken> line : row.lines()) {
        lines.add(margin(arrow) + "$" + formula(line) + "$");
        arrow = "";
      }
    }
    String body = String.join("\\\\\n", lines);
    return "\\begin{flushleft}\\addtolength{\\baselineskip}{3pt}\n"
        + LatexText.definitions(body)
        + body
        + "\n\\end{flushleft}\n";
  }

  private static String margin(String sign) {
    return "\\makebox[1.6em][l]{" + sign + "}";
  }

  private static String formula(List<TermToken> line) {
    StringBuilder out = new StringBuilder();
    boolean underlining = false;
    for (TermToken token : line) {
      out.append(underlining && !token.marked() ? "}" : "");
      out.append(token.spaced() && !out.isEmpty() ? "\\;" : "");
      out.append(token.marked() && !underlining ? "\\underline{" : "");
      out.append(word(token));
      underlining = token.marked();
    }
    return out.append(underlining ? "}" : "").toString();
  }

  private static String word(TermToken token) {
    String text = token.text();
    return switch (token.kind()) {
      case SIGN -> text;
      case ARROW -> "{\\to}";
      case ELLIPSIS -> "{\\ldots}";
      case TERMINAL, NONTERMINAL, VARIABLE, KEYWORD -> {
        if (!text.matches("[A-Za-z][A-Za-z0-9_]*'*")) {
          yield "\\mbox{\\texttt{" + LatexText.escape(text) + "}}";
        }
        yield text.length() == 1 ? text : "\\mathit{" + text.replace("_", "\\_") + "}";
      }
    };
  }
}
