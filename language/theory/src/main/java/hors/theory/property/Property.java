package hors.theory.property;

/** A question about a tree, to which the answer is yes or no. */
public sealed interface Property permits TreeAutomaton, Formula {}
