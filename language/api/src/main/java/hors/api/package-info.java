/** The public API, which starts at {@link hors.api.HorsFile}; every other package may change. */
@org.jspecify.annotations.NullMarked
package hors.api;
