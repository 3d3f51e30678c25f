package hors.verification.instance;

/** A terminal in a rule, and a state that rejects it whatever its children are. */
public record RejectionSite(Expression node, int state) {}
