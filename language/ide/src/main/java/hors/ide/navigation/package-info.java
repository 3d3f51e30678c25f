/** References, rename, the call hierarchy, folding and selection. */
@NullMarked
package hors.ide.navigation;

import org.jspecify.annotations.NullMarked;
