/** What every pass needs: a deep stack, cancellation, a size limit, graph components. */
@org.jspecify.annotations.NullMarked
package hors.theory.support;
