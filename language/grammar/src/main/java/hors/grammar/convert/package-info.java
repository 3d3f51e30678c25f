/** The constructions as users meet them: an analysis in, and checked text or a reason out. */
@NullMarked
package hors.grammar.convert;

import org.jspecify.annotations.NullMarked;
