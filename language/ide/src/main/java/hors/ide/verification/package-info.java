/** The verification of a property while its file is edited. */
@org.jspecify.annotations.NullMarked
package hors.ide.verification;
