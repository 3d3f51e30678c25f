package hors.theory.scheme;

/** A parameter of one rule or one {@code _fun}. Two variables with one name are still different. */
public final class Variable {
  private final String name;
  private final Origin origin;

  public Variable(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  public Origin origin() {
    return origin;
  }

  @Override
  public String toString() {
    return name;
  }
}
