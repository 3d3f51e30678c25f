package hors.grammar.xtext;

import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;

/** Leaves every token as text. Xtext's default would make a number of any terminal named INT. */
public final class TextValueConverters extends AbstractDeclarativeValueConverterService {}
