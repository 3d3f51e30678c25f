package hors.cli;

/** The exit statuses, from best to worst. */
enum ExitStatus {
  DONE(0),
  /** An input has errors or cannot be converted. */
  FAILED(1),
  /** Wrong usage, or a path that cannot be read or written. */
  USAGE(2);

  final int code;

  ExitStatus(int code) {
    this.code = code;
  }
}
