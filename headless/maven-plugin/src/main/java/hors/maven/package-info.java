/** The goals of the Maven plugin. */
@NullMarked
package hors.maven;

import org.jspecify.annotations.NullMarked;
