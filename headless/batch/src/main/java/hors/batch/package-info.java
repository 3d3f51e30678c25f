/** What the command line and the Maven plugin share: finding files, checking many, and reports. */
@org.jspecify.annotations.NullMarked
package hors.batch;
