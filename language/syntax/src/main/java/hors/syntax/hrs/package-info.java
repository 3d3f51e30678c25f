/** Reads the .hrs format of TRecS and HorSat. */
@org.jspecify.annotations.NullMarked
package hors.syntax.hrs;
