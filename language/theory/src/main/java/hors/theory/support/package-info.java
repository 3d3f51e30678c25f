/** What every pass needs: a deep stack, cancellation, a size limit, graph components. */
@NullMarked
package hors.theory.support;

import org.jspecify.annotations.NullMarked;
