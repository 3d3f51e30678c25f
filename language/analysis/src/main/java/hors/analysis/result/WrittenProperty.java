package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import hors.theory.property.TreeAutomaton;
import java.util.List;

/**
 * The property sections of a file, if they hold a transition.
 *
 * @param mark the place of the mark that opens the first section with a transition
 * @param automaton what the sections mean, if there are no objections
 * @param objections what has no agreed meaning, and so keeps the property from being decided
 */
public record WrittenProperty(Span mark, TreeAutomaton automaton, List<Diagnostic> objections) {}
