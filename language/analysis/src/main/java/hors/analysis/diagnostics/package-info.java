/** One class for each diagnostic, with its check, message, explanation and fixes. */
@org.jspecify.annotations.NullMarked
package hors.analysis.diagnostics;
