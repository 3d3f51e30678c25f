/** What an editor shows and offers, as plain values that know nothing of a protocol. */
@NullMarked
package hors.ide;

import org.jspecify.annotations.NullMarked;
