/** What the fast pass knows about a file. */
@org.jspecify.annotations.NullMarked
package hors.analysis.result;
