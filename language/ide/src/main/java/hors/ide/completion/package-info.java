/** Help while typing: completion and the signature of a call. */
@NullMarked
package hors.ide.completion;

import org.jspecify.annotations.NullMarked;
