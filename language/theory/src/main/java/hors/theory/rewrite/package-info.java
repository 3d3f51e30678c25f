/** From a scheme to a safe or a homogeneous one with the same tree. */
@org.jspecify.annotations.NullMarked
package hors.theory.rewrite;
