package hors.grammar.xtext;

/** Registers InfSat's language with EMF, for an Xtext host that runs outside Eclipse. */
public class InfsatStandaloneSetup extends InfsatStandaloneSetupGenerated {}
