/** The computation graph of a scheme: the η-long form of each rule. */
@NullMarked
package hors.theory.graph;

import org.jspecify.annotations.NullMarked;
