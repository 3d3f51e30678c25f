package hors.grammar.xtext;

/** Registers the language of automata with EMF, for an Xtext host that runs outside Eclipse. */
public class PdaStandaloneSetup extends PdaStandaloneSetupGenerated {}
