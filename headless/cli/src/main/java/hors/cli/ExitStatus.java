package hors.cli;

/** The exit statuses, from best to worst. */
enum ExitStatus {
  DONE(0),
  /** Time or memory ran out before the work was done. */
  UNDECIDED(3),
  /** An input has errors or cannot be converted, or violates its property. */
  FAILED(1),
  /** Wrong usage, a path that cannot be read or written, or a fault of this program. */
  USAGE(2);

  final int code;

  ExitStatus(int code) {
    this.code = code;
  }
}
