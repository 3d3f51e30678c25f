package hors.theory.specialisation;

/** A parameter of a rule or a {@code _fun}, written or not, and what happens to its arguments. */
final class ParameterSlot {
  /** What a call does with the argument. */
  enum Binding {
    /** The callee is copied for it, if it is a closure. */
    STATIC,
    /** It is passed, as before. */
    DYNAMIC,
    /** It is left out, since nothing ever looks at it. */
    UNUSED
  }

  final String name;
  Binding binding;

  ParameterSlot(String name, Binding binding) {
    this.name = name;
    this.binding = binding;
  }
}
