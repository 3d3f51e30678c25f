/** The goals of the Maven plugin. */
@org.jspecify.annotations.NullMarked
package hors.maven;
