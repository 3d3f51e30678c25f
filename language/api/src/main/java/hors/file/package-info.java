/** Reads and writes files, in any supported encoding. */
@NullMarked
package hors.file;

import org.jspecify.annotations.NullMarked;
