package hors.ide.verification;

import hors.syntax.text.HyphenatedId;

/** What an editor says of a property in one version of a file. The gravest comes first. */
public enum PropertyStatus implements HyphenatedId {
  /** The property has no agreed meaning. */
  INVALID,
  VIOLATED,
  RUNNING,
  UNDECIDED,
  /** Only an older text has a result. */
  STALE,
  UNVERIFIED,
  SATISFIED
}
