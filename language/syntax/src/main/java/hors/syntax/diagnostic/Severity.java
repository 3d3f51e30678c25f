package hors.syntax.diagnostic;

import java.util.Locale;

/** How much a diagnostic matters, the gravest first. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
