/** The run of an automaton along one branch, as text and as pictures. */
@NullMarked
package hors.pictures.trace;

import org.jspecify.annotations.NullMarked;
