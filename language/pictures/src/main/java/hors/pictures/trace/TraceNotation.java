package hors.pictures.trace;

import hors.pictures.format.Latex;

/** Writes the parts of a trace as plain text or as LaTeX. */
enum TraceNotation {
  PLAIN,
  LATEX;

  String text(String text) {
    return this == PLAIN ? text : Latex.escape(text);
  }

  /** A stack symbol with its link, which may be empty. */
  String linked(String symbol, String link) {
    if (link.isEmpty()) {
      return text(symbol);
    }
    return this == PLAIN ? symbol + "^(" + link + ")" : Latex.marked(symbol, link);
  }
}
