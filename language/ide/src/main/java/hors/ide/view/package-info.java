/** The pictures that an editor shows, each computed from its parameters alone. */
@org.jspecify.annotations.NullMarked
package hors.ide.view;
