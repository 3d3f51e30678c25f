package hors.syntax.diagnostic;

import hors.syntax.text.HyphenatedId;

/** How much a diagnostic matters, the gravest first. */
public enum Severity implements HyphenatedId {
  ERROR,
  WARNING,
  INFO,
  HINT
}
