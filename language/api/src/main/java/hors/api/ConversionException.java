package hors.api;

/** A conversion cannot be made. The message says why, and names the places that have a part. */
public final class ConversionException extends Exception {
  private static final long serialVersionUID = 1;

  ConversionException(String message) {
    super(message);
  }
}
