/** What the fast pass knows about a file. */
@NullMarked
package hors.analysis.result;

import org.jspecify.annotations.NullMarked;
