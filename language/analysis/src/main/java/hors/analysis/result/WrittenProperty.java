package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import hors.theory.property.Property;
import java.util.List;

/**
 * One of the properties of a file.
 *
 * @param name unique in its file
 * @param mark where its verdict is shown
 * @param meaning what it asks, if there are no objections
 * @param objections what has no agreed meaning, and so keeps the property from being decided
 * @param doubts what may make it mean something else than its author thinks; shown with its verdict
 */
public record WrittenProperty(
    String name,
    Span mark,
    Property meaning,
    List<Diagnostic> objections,
    List<Diagnostic> doubts) {
  /** The name of a file's tree automaton. */
  public static final String AUTOMATON = "automaton";
}
