package hors.grammar.xtext;

/** Registers HOG's language with EMF, for an Xtext host that runs outside Eclipse. */
public class HogStandaloneSetup extends HogStandaloneSetupGenerated {}
