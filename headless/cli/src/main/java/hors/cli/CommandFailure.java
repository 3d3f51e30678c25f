package hors.cli;

import hors.batch.FileError;

/** Ends a command, or its work on one input, with a message for the user. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final ExitStatus status;

  CommandFailure(ExitStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  CommandFailure(FileError fileError) {
    this(ExitStatus.USAGE, fileError.message());
  }
}
