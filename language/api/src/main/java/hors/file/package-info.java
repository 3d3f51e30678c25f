/** Reads and writes files, in any supported encoding. */
@org.jspecify.annotations.NullMarked
package hors.file;
