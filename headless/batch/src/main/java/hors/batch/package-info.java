/** What the command line and the Maven plugin share: finding files, checking many, and reports. */
@NullMarked
package hors.batch;

import org.jspecify.annotations.NullMarked;
