/** The run of an automaton along one branch, as text and as pictures. */
@org.jspecify.annotations.NullMarked
package hors.pictures.trace;
