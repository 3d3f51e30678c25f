package hors.theory.specialisation;

import hors.theory.type.Type;
import java.util.List;

/** What a copy knows of one argument. */
sealed interface ArgumentPattern {
  /** Nothing: it is a parameter of the copy. */
  record Hole(Type type) implements ArgumentPattern {}

  /** Its head, and the patterns of the arguments that the head has been given so far. */
  record Known(ClosureHead head, List<ArgumentPattern> arguments, Type type)
      implements ArgumentPattern {}

  /** That it is never used. */
  enum Dropped implements ArgumentPattern {
    INSTANCE
  }
}
