/** What an editor shows and offers, as plain values that know nothing of a protocol. */
@org.jspecify.annotations.NullMarked
package hors.ide;
