/** Reads the .hrs format of TRecS and HorSat. */
@NullMarked
package hors.syntax.hrs;

import org.jspecify.annotations.NullMarked;
