/** The public API, which starts at {@link hors.api.HorsFile}; every other package may change. */
@NullMarked
package hors.api;

import org.jspecify.annotations.NullMarked;
