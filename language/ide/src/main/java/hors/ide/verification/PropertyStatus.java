package hors.ide.verification;

import hors.syntax.text.HyphenatedId;

/** What an editor says of the property of one version of a file. */
public enum PropertyStatus implements HyphenatedId {
  SATISFIED,
  VIOLATED,
  UNDECIDED,
  /** The property has no agreed meaning. */
  INVALID,
  RUNNING,
  /** Only an older text has a result. */
  STALE,
  UNVERIFIED
}
