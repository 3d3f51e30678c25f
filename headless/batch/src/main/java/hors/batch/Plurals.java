package hors.batch;

/** Puts a count before a noun in the right number. */
public final class Plurals {
  private Plurals() {}

  /** Such as {@code 1 file} and {@code 2 files}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
