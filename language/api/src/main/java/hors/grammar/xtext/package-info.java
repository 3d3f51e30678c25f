/**
 * The set-up of the grammars for any Xtext host. Its package name is part of the contract with
 * users.
 */
@NullMarked
package hors.grammar.xtext;

import org.jspecify.annotations.NullMarked;
