/**
 * The set-up of the grammars for any Xtext host. Its package name is part of the contract with
 * users.
 */
@org.jspecify.annotations.NullMarked
package hors.grammar.xtext;
