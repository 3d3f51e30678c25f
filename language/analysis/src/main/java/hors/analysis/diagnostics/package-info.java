/** One class for each diagnostic, with its check, message, explanation and fixes. */
@NullMarked
package hors.analysis.diagnostics;

import org.jspecify.annotations.NullMarked;
