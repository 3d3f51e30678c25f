/** The main engine: saturation of intersection types (Broadbent and Kobayashi, CSL 2013). */
@org.jspecify.annotations.NullMarked
package hors.verification.saturation;
