package hors.batch;

import hors.syntax.diagnostic.Severity;

/** Whether text is coloured for a terminal, and how. */
public enum TerminalColours {
  PLAIN,
  ANSI;

  public String of(Severity severity, String text) {
    return switch (severity) {
      case ERROR -> paint("1;31", text);
      case WARNING -> paint("1;33", text);
      case INFO, HINT -> paint("1;36", text);
    };
  }

  String strong(String text) {
    return paint("1", text);
  }

  /** For all that supports a diagnostic: line numbers, related places and help. */
  String aside(String text) {
    return paint("34", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
