package hors.pictures.trace;

import hors.pictures.format.LatexText;

/** Writes the parts of a trace as plain text or as LaTeX. */
enum TraceNotation {
  PLAIN,
  LATEX;

  String text(String text) {
    return this == PLAIN ? text : LatexText.escape(text);
  }

  /** A stack symbol with its link, which may be empty. */
  String linked(String symbol, String link) {
    if (link.isEmpty()) {
      return text(symbol);
    }
    return this == PLAIN ? symbol + "^(" + link + ")" : LatexText.marked(symbol, link);
  }
}
