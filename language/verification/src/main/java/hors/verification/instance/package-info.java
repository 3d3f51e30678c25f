/** A scheme and a property in the form that both engines read, with its flow analysis. */
@org.jspecify.annotations.NullMarked
package hors.verification.instance;
