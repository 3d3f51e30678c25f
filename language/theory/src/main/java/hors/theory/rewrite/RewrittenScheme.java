package hors.theory.rewrite;

import hors.theory.scheme.Scheme;
import hors.theory.type.Type;
import java.util.Map;

/** A scheme that was made from another rule by rule, so that the other's text can be edited. */
public interface RewrittenScheme {
  /**
   * The old rules in their order, each followed by its new ones; then pins and witnesses. An
   * unchanged rule or subterm is the same object as before.
   */
  Scheme scheme();

  /** The type that each rule is meant to have; pins are left out. */
  Map<String, Type> types();
}
