/** Help while typing: completion and the signature of a call. */
@org.jspecify.annotations.NullMarked
package hors.ide.completion;
