package hors.cli;

import hors.batch.Trouble;

/** Ends a command, or its work on one input, with a message for the user. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Status status;

  Failure(Status status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  Failure(Trouble trouble) {
    this(Status.USAGE, trouble.message());
  }
}
