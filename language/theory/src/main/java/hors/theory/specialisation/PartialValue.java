package hors.theory.specialisation;

import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known of a term while a rule is specialised. */
sealed interface PartialValue {
  /**
   * A term that stays in the result. It is made only on demand, so that a branch which is not taken
   * asks for no copies.
   *
   * @param name that of the variable, if it is one
   */
  record Residual(Supplier<Term> term, Type type, @Nullable String name) implements PartialValue {
    static Residual of(Variable variable, Type type) {
      return new Residual(() -> Term.use(variable), type, variable.name());
    }
  }

  /**
   * A head with the arguments that it has been given so far.
   *
   * @param inPlace makes its term where it is written, if that is not simply a call
   */
  record Closure(
      ClosureHead head, List<PartialValue> arguments, Type type, @Nullable Supplier<Term> inPlace)
      implements PartialValue {
    Closure(ClosureHead head, List<PartialValue> arguments, Type type) {
      this(head, arguments, type, null);
    }
  }

  /** The value of an unused parameter. */
  enum Absent implements PartialValue {
    INSTANCE
  }
}
