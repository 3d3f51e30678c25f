/** Reads the schemes of HOG, Blum's tool for higher-order grammars. */
@org.jspecify.annotations.NullMarked
package hors.syntax.hog;
