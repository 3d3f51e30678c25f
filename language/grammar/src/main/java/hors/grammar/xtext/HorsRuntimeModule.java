package hors.grammar.xtext;

/** The services of the scheme language. */
public class HorsRuntimeModule extends AbstractHorsRuntimeModule {}
