package hors.tests.benchmark;

/** The baseline for start-up: a Java program that does nothing. */
public final class EmptyProgram {
  private EmptyProgram() {}

  public static void main(String[] args) {}
}
