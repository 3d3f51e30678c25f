package hors.syntax.scheme;

import hors.syntax.parser.ItemRegion;
import hors.theory.property.TransitionFormula;
import java.util.List;

/**
 * A transition of a property section, with the places of its parts.
 *
 * @param targets every state on its right, in written order
 * @param children the numbers in its moves such as {@code (1,q)}
 * @param shortTruths where it has {@code tt} for {@code true}
 */
public record PropertyTransition(
    StateName source,
    TransitionFormula formula,
    List<StateName> targets,
    List<ChildNumber> children,
    List<ItemRegion> shortTruths,
    ItemRegion whole) {
  /** A state at one place. */
  public record StateName(String name, ItemRegion place) {}

  /** The number of a child, from 1, at one place. */
  public record ChildNumber(int value, ItemRegion place) {}
}
