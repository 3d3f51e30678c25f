/** References, rename, the call hierarchy, folding and selection. */
@org.jspecify.annotations.NullMarked
package hors.ide.navigation;
