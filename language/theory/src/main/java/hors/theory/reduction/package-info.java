/** The rewriting of terms by the rules of a scheme, one redex at a time. */
@org.jspecify.annotations.NullMarked
package hors.theory.reduction;
