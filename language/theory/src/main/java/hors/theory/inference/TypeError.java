package hors.theory.inference;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A term whose type does not fit its place. Of a huge type it keeps what a message can show.
 *
 * @param rule the rule that holds the term; none for a declaration
 * @param context the application that gives {@code term} as an argument, else {@code term} itself
 * @param expectedBecause the place that asks for the expected type, or {@link Origin#NONE}
 * @param actualBecause the place that gave the term its type, or {@link Origin#NONE}
 */
public record TypeError(
    @Nullable Rule rule,
    Cause cause,
    Role role,
    Term term,
    Term context,
    Type expected,
    Type actual,
    Origin expectedBecause,
    Origin actualBecause) {

  /** What went wrong. */
  public enum Cause {
    MISMATCH,
    /** A type would have to contain itself. */
    INFINITE,
    /** A terminal would take or give something other than trees. */
    TERMINAL
  }

  /** What the term is there for. */
  public enum Role {
    ARGUMENT,
    /** An argument too many: {@code expected} is the type of what it is given to. */
    SURPLUS_ARGUMENT,
    BODY,
    SCRUTINEE,
    BRANCH,
    PAIR,
    CONTINUATION,
    /** The term is the name in a declaration, and {@code expected} is the declared type. */
    DECLARED,
    START
  }
}
