/** The conversions, quick fixes and refactorings to offer at a place. */
@org.jspecify.annotations.NullMarked
package hors.ide.action;
