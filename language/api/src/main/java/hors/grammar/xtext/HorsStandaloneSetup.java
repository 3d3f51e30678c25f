package hors.grammar.xtext;

/** Registers the scheme language with EMF, for an Xtext host that runs outside Eclipse. */
public class HorsStandaloneSetup extends HorsStandaloneSetupGenerated {}
