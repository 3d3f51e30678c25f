/** The computation graph of a scheme: the η-long form of each rule. */
@org.jspecify.annotations.NullMarked
package hors.theory.graph;
