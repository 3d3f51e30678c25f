/** Reads the schemes of HOG, Blum's tool for higher-order grammars. */
@NullMarked
package hors.syntax.hog;

import org.jspecify.annotations.NullMarked;
