/** What the engines count their work with, and the tables of ints that they keep it in. */
@org.jspecify.annotations.NullMarked
package hors.verification.work;
